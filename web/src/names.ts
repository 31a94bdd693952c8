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

/** For what is made from an offer. That of `bids.csv#Acme 1.2` is `bids-Acme-1-2`. */
export function stemOf(offer: string): string {
  const [, table, name] = /^(.*?)\.(?:[ct]sv|xls[xmb]?|ods)#(.*)$/is.exec(offer) ?? [];
  return name === undefined ? withoutExtension(offer) : [table, ...(name.match(/[\p{L}\p{N}]+/gu) ?? [])].join("-");
}
