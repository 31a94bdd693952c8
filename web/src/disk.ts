// Files in from the user's disk, and out to it. The browser asks the user each time.

import { baseName, folderOf } from "./names";
import type { Bytes } from "./protocol";

/** A browser's tab cannot be relied on to hold more. The library has lower limits for all but reports. */
const MOST_MEGABYTES = 200;
/** In a folder, the rest is passed over: drawings, simulations, mail. */
const USEFUL = /\.(ya?ml|json|csv|tsv|txt|xls[xmb]?|ods|html?)$/i;

export interface Offered {
  name: string;
  read(): Promise<Bytes>;
}

function offered(file: File, name: string = file.name): Offered {
  const read = async () => {
    if (file.size > MOST_MEGABYTES * 1e6) throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
    return new Uint8Array(await file.arrayBuffer());
  };
  return { name, read };
}

function chosen(kind: { multiple: boolean } | { webkitdirectory: true }): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), { type: "file" }, kind);
  return new Promise((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}

export async function choose(isSeveral: boolean): Promise<Offered[]> {
  return (await chosen({ multiple: isSeveral })).map((file) => offered(file));
}

/** It becomes the working folder, so that its config counts as it does for the command. */
export async function chooseFolder(): Promise<Offered[]> {
  const files = await chosen({ webkitdirectory: true });
  return files.map((file) => offered(file, file.webkitRelativePath.replace(/^[^/]*\//, ""))).filter(isUseful);
}

function isUseful({ name }: Offered): boolean {
  return USEFUL.test(name) && !baseName(name).startsWith("~$") && !/(^|\/)\./.test(folderOf(name));
}

/** A lone folder becomes the working folder if `isFirst`. */
export async function dropped(transfer: DataTransfer, isFirst: boolean): Promise<Offered[]> {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const found = items.map(async (item: DataTransferItem & HasHandle) => {
    // The item can be asked only until the first wait.
    const [file, entry] = [item.getAsFile(), item.webkitGetAsEntry()];
    if (!entry?.isDirectory) return file ? [offered(file)] : [];
    const prefix = isFirst && items.length === 1 ? "" : `${entry.name}/`;
    // On a page from the disk Chromium cannot list an entry, and other browsers have no handles.
    const handle = await item.getAsFileSystemHandle?.();
    return (await (handle ? belowHandle(handle, prefix) : belowEntry(entry, prefix))).filter(isUseful);
  });
  return (await Promise.all(found)).flat();
}

interface HasHandle {
  getAsFileSystemHandle?(): Promise<FileSystemDirectoryHandle | null>;
}

async function belowHandle(folder: FileSystemDirectoryHandle, prefix: string): Promise<Offered[]> {
  const files: Offered[] = [];
  for await (const handle of folder.values()) {
    const name = prefix + handle.name;
    if (handle.kind === "file") files.push({ name, read: async () => offered(await handle.getFile()).read() });
    else if (!handle.name.startsWith(".")) files.push(...(await belowHandle(handle, `${name}/`)));
  }
  return files;
}

async function belowEntry(folder: FileSystemEntry, prefix: string): Promise<Offered[]> {
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  const files: Offered[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    for (const entry of batch) {
      const name = prefix + entry.name;
      const file = () => new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      if (entry.isFile) files.push({ name, read: async () => offered(await file()).read() });
      else if (!entry.name.startsWith(".")) files.push(...(await belowEntry(entry, `${name}/`)));
    }
  }
}

export function download(name: string, content: Bytes): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: baseName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
