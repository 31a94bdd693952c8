// Runs the library off the page's own thread, so that no file can freeze the page.

import load, { Workspace } from "../../target/page-bindings/slewcheck";
import type { FromWorker, ToWorker } from "./protocol";

let workspace: Workspace | undefined;

async function open(library: string): Promise<Workspace> {
  const text = atob(library);
  const packed = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) packed[at] = text.charCodeAt(at);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  await load({ module_or_path: await new Response(unpacked).arrayBuffer() });
  return new Workspace();
}

async function answer({ library, changes, request }: ToWorker): Promise<unknown> {
  workspace ??= await open(library ?? "");
  for (const [name, content] of changes) {
    if (content) workspace.put(name, content);
    else workspace.remove(name);
  }
  const bytes = workspace.answer(JSON.stringify(request));
  return request.job === "make" ? bytes : JSON.parse(new TextDecoder().decode(bytes));
}

function reply(message: FromWorker): void {
  self.postMessage(message);
}

self.onmessage = (event: MessageEvent<ToWorker>) => {
  answer(event.data).then(
    (answer) => reply({ answer }),
    // The library refuses with a string. Anything else is a panic, after which its memory cannot be trusted.
    (error: unknown) => reply(typeof error === "string" ? { refusal: error } : { crash: String(error) }),
  );
};
