// The names of files, which have forward slashes.

export function baseName(name: string): string {
  return name.slice(name.lastIndexOf("/") + 1);
}

/** With its closing slash, or empty. */
export function folderOf(name: string): string {
  return name.slice(0, name.lastIndexOf("/") + 1);
}

export function withoutExtension(name: string): string {
  return name.replace(/(?<=[^/])\.[^./]*$/, "");
}

/** `name`, or else the first of `name-2`, `name-3`… that is not taken. */
export function freeName(name: string, taken: ReadonlyMap<string, unknown>): string {
  const stem = withoutExtension(name);
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${stem}-${number}${name.slice(stem.length)}`;
  return free;
}
