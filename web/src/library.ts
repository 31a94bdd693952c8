// The page's line to the library. The files stay on this side, so a worker that crashes takes nothing with it.

import type { Bytes, FromWorker, Jobs, ToWorker } from "./protocol";

/** A fault of slewcheck's own, as against a refusal of the user's files. */
export class Crash extends Error {}

function embedded(id: string): string {
  return document.getElementById(id)?.textContent ?? "";
}

export class Library {
  private worker: Worker | null = null;
  private sent = new Map<string, Bytes>();
  private last: Promise<unknown> = Promise.resolve();
  private readonly script = URL.createObjectURL(new Blob([embedded("worker")], { type: "text/javascript" }));

  constructor(private readonly files: () => ReadonlyMap<string, { content: Bytes }>) {}

  /** Jobs run one at a time, each on the files as they are when its turn comes. */
  ask<Job extends keyof Jobs>(job: Job, given: Jobs[Job]["given"]): Promise<Jobs[Job]["answer"]> {
    const answer = this.last.then(() => this.send({ job, ...given }));
    this.last = answer.catch(() => {});
    return answer as Promise<Jobs[Job]["answer"]>;
  }

  private async send(request: ToWorker["request"]): Promise<unknown> {
    const library = this.worker ? null : embedded("library");
    this.worker ??= new Worker(this.script);
    const worker = this.worker;
    const reply = await new Promise<FromWorker>((resolve) => {
      worker.onmessage = (event: MessageEvent<FromWorker>) => resolve(event.data);
      worker.onerror = (event) => resolve({ crash: event.message || "this browser does not let the page calculate" });
      worker.postMessage({ library, changes: this.changes(), request } satisfies ToWorker);
    });
    if ("answer" in reply) return reply.answer;
    if ("refusal" in reply) throw new Error(reply.refusal);
    worker.terminate();
    this.worker = null;
    this.sent.clear();
    throw new Crash(reply.crash);
  }

  private changes(): ToWorker["changes"] {
    const now = new Map([...this.files()].map(([name, file]) => [name, file.content]));
    const changes: ToWorker["changes"] = [...now].filter(([name, content]) => this.sent.get(name) !== content);
    for (const name of this.sent.keys()) if (!now.has(name)) changes.push([name, null]);
    this.sent = now;
    return changes;
  }
}
