// What the user can do.

import { download, type Offered } from "./disk";
import { baseName, folderOf, freeName, stemOf, withoutExtension } from "./names";
import type { Bytes, KeyPath, Product, Trial, Value } from "./protocol";
import {
  ask,
  hasUnsavedEdits,
  kindOf,
  library,
  NOTHING_OPEN,
  recheck,
  setup,
  show,
  state,
  tell,
  update,
} from "./store";

/** The files of specs/tender, which the build puts in. */
declare const EXAMPLE: Record<string, string>;

let last: Promise<void> = Promise.resolve();

/** Actions run in the order in which they were asked for, so that each edit builds on the one before. */
function action<Given extends unknown[]>(run: (...given: Given) => Promise<void> | void): (...given: Given) => void {
  return (...given) => {
    update({ tasks: state.tasks + 1 });
    last = last
      .then(() => run(...given))
      .catch(tell)
      .finally(() => update({ tasks: state.tasks - 1 }));
  };
}

function encoded(text: string): Bytes {
  return new TextEncoder().encode(text);
}

function put(name: string, content: Bytes, isSaved: boolean, cameAs = state.files.get(name)?.cameAs): void {
  update({ files: new Map(state.files).set(name, { content, isSaved, cameAs }), isChecking: true });
}

/** Draws the editor anew, so that nothing stays in it that was typed and is not in the file. */
function forgetTyping(file: string): void {
  if (state.sheet?.file === file) update({ sheet: null });
}

function drop(name: string): void {
  update({
    files: new Map([...state.files].filter(([other]) => other !== name)),
    trials: state.trials.filter((trial) => trial.file !== name),
    shown: state.shown === name ? null : state.shown,
    tender: state.tender === name ? undefined : state.tender,
    config: state.config === name ? undefined : state.config,
  });
}

/** A tender or config that is in force stays so, whatever comes in later. */
async function adoptAndRecheck(): Promise<void> {
  try {
    const { tender, config } = await library.ask("propose", {});
    if (state.tender === undefined && tender !== null) update({ tender });
    if (state.config === undefined && config !== null) update({ config });
  } finally {
    recheck();
  }
}

function isSame(a: Bytes, b: Bytes): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

/** Two suppliers may well send back a form under one name. */
async function nameFor(name: string, content: Bytes): Promise<string | null> {
  const open = state.files.get(name);
  if (!open || isSame(open.content, content)) return name;
  const edits = open.isSaved ? "" : ", with changes that are not saved";
  const answer = await ask(`Another ${name} is open already${edits}.`, ["Replace it", "Keep both", "Cancel"]);
  if (answer === "Cancel") return null;
  return answer === "Keep both" ? freeName(name, state.files) : name;
}

export const addFiles = action(async (files: Offered[] | Promise<Offered[]>) => {
  const added: string[] = [];
  const faults: string[] = [];
  const wasEmpty = state.files.size === 0;
  for (const file of await files) {
    try {
      const content = await file.read();
      const name = await nameFor(file.name, content);
      if (name === null) continue;
      put(name, content, true, name === file.name ? undefined : file.name);
      forgetTyping(name);
      added.push(name);
    } catch (error) {
      faults.push(`${file.name} was not opened: ${error instanceof Error ? error.message : error}.`);
    }
  }
  const [only, ...others] = added;
  if (only !== undefined && others.length === 0 && (wasEmpty || /\.html?$/i.test(only))) update({ shown: only });
  update({ message: null, trials: state.trials.filter((trial) => !added.includes(trial.file)) });
  if (faults.length > 0) tell(faults.join(" "));
  await adoptAndRecheck();
});

export function openExample(): void {
  addFiles(Object.entries(EXAMPLE).map(([name, text]) => ({ name, read: async () => encoded(text) })));
}

/** Gives an open file the name by which another asks for it. A pack is moved, since it must not count twice. */
export const supplyFrom = action(async (name: string, wanted: string, isMoved: boolean) => {
  const file = state.files.get(name);
  if (!file) return;
  if (isMoved) drop(name);
  put(wanted, file.content, file.isSaved);
  await adoptAndRecheck();
});

export const closeFile = action(async (name: string) => {
  const question = `${name} has changes that are not saved.`;
  if (!state.files.get(name)?.isSaved && (await ask(question, ["Close it anyway", "Cancel"])) === "Cancel") return;
  drop(name);
  recheck();
});

export const closeAll = action(async () => {
  if (hasUnsavedEdits() && (await ask("Some changes are not saved.", ["Close anyway", "Cancel"])) === "Cancel") return;
  recheck(NOTHING_OPEN);
});

async function create(name: string, text: string, isTender = false): Promise<void> {
  const free = freeName(name, state.files);
  if (isTender) update({ tender: free });
  put(free, encoded(text), false);
  await adoptAndRecheck();
  show(free);
}

export const startSpec = action(async (isTender: boolean) => {
  const text = await library.ask("start", { isTender, tender: state.overview?.tender ?? null });
  await create(isTender ? "tender.yaml" : "offer.yaml", text, isTender);
});

export const transcribe = action(async (file: string) => {
  await create(`${stemOf(file)}.yaml`, await library.ask("transcribe", { file }));
});

async function change(file: string, path: KeyPath, value: Value): Promise<void> {
  try {
    put(file, encoded(await library.ask("edit", { file, path, value })), false);
  } catch (error) {
    forgetTyping(file);
    show(state.shown, state.tab);
    throw error;
  }
  // When an entry leaves a list, the later ones get other numbers.
  const isEntryGone = value === null && /^\d+$/.test(path.at(-1) ?? "");
  const changed = `${(isEntryGone ? path.slice(0, -1) : path).join(".")}.`;
  recheck({ trials: state.trials.filter((trial) => trial.file !== file || !`${trial.key}.`.startsWith(changed)) });
}

export const edit = action(change);

export const editText = action((file: string, text: string) => {
  put(file, encoded(text), false);
  recheck();
});

/** Cells from a spreadsheet become a file beside the spec, which is read like any other table. */
export const pasteTable = action(async (file: string, path: KeyPath, cells: string) => {
  const name = freeName(`${withoutExtension(file)}-${path.at(-1)?.replaceAll("_", "-")}.tsv`, state.files);
  put(name, encoded(cells), false);
  await change(file, path, { file: baseName(name) });
});

export const attachTable = action(async (file: string, path: KeyPath, [table]: Offered[]) => {
  if (!table) return;
  const content = await table.read();
  const name = await nameFor(folderOf(file) + table.name, content);
  if (name === null) return;
  put(name, content, true);
  await change(file, path, { file: baseName(name) });
});

export const tryOut = action((trials: Trial[]) => {
  const isReplaced = (old: Trial) => trials.some((trial) => trial.file === old.file && trial.key === old.key);
  recheck({ trials: [...state.trials.filter((old) => !isReplaced(old)), ...trials] });
});

export const endTrials = action(() => recheck({ trials: [] }));

function markSaved(isWritten: (name: string) => boolean): void {
  const files = [...state.files].map(
    ([name, file]) => [name, isWritten(name) ? { ...file, isSaved: true } : file] as const,
  );
  update({ files: new Map(files) });
}

/** With it go the tables that it names and that exist only here, since it is of no use without them. */
export const saveFile = action((name: string) => {
  const text = new TextDecoder().decode(state.files.get(name)?.content);
  const isItsTable = (other: string) => kindOf(other, state) === "table" && text.includes(baseName(other));
  const files = new Map([...state.files].filter(([it, { isSaved }]) => it === name || (!isSaved && isItsTable(it))));
  for (const [it, { content }] of files) download(it, content);
  markSaved((it) => files.has(it));
});

export const saveProduct = action(async (name: string, product: Product) => {
  download(name, await library.ask("make", { setup: setup(), product }));
  if (product.kind === "archive") markSaved(() => true);
});
