// Files in from the user's disk, and out to it. The browser asks the user each time.

import { baseName } from "./names";
import type { Bytes } from "./protocol";

/** A browser's tab cannot be relied on to hold more. The library has lower limits for all but reports. */
const MOST_MEGABYTES = 200;
/** In a folder, the rest is passed over: drawings, simulations, mail. */
const USEFUL = /\.(ya?ml|json|csv|tsv|txt|xls[xmb]?|ods|html?)$/i;

export interface Offered {
  name: string;
  read(): Promise<Bytes>;
}

export function offered(file: File, name: string = file.name): Offered {
  const read = async () => {
    if (file.size > MOST_MEGABYTES * 1e6) throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
    return new Uint8Array(await file.arrayBuffer());
  };
  return { name, read };
}

export function choose(isSeveral: boolean): Promise<Offered[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: isSeveral });
  return new Promise((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])].map((file) => offered(file)));
    input.oncancel = () => resolve([]);
    input.click();
  });
}

/** A lone folder is the working folder if `isFirst`, so that its config counts as it does for the command. */
export async function dropped(transfer: DataTransfer, isFirst: boolean): Promise<Offered[]> {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const found = items.map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return below(entry, isFirst && items.length === 1 ? "" : `${entry.name}/`);
    const file = item.getAsFile();
    return file ? [offered(file)] : [];
  });
  return (await Promise.all(found)).flat();
}

async function below(folder: FileSystemEntry, prefix: string): Promise<Offered[]> {
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  const files: Offered[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    for (const entry of batch) {
      const name = prefix + entry.name;
      if (entry.isDirectory) {
        if (!entry.name.startsWith(".")) files.push(...(await below(entry, `${name}/`)));
      } else if (USEFUL.test(name) && !entry.name.startsWith("~$")) {
        const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
        files.push(offered(file, name));
      }
    }
  }
}

export function download(name: string, content: Bytes): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: baseName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
