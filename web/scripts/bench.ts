// How soon the page is usable, and how soon a verdict follows an edit. Both are timed inside the page.

import { cpus } from "node:os";
import type { Page } from "playwright-core";
import { field, launch, openExample, PAGE_URL, settled, showFile } from "./browser";

const OPENINGS = 7;
const EDITS = 60;

/** From the start of navigation until the library and its rules are loaded, in a browser that has just started. */
async function timeOpening(): Promise<number> {
  const browser = await launch();
  const page = await browser.newPage();
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector("main[aria-busy=false]")) return;
      performance.mark("usable");
      observer.disconnect();
    }).observe(document, { subtree: true, childList: true, attributes: true });
  });
  await page.goto(PAGE_URL);
  await settled(page);
  const time = await page.evaluate(() => performance.getEntriesByName("usable")[0]?.startTime ?? Number.NaN);
  await browser.close();
  return time;
}

/** From the input event until the page is laid out with the other verdict. */
function timeEdit(page: Page, depth: string, verdict: string): Promise<number> {
  return field(page, "heat_treatment.case_depth").evaluate(
    (input: HTMLInputElement, { depth, verdict }) =>
      new Promise<number>((resolve) => {
        const start = performance.now();
        new MutationObserver((_, observer) => {
          if (document.querySelector(".verdict .badge")?.textContent !== verdict) return;
          document.body.getBoundingClientRect();
          observer.disconnect();
          resolve(performance.now() - start);
        }).observe(document, { subtree: true, childList: true, characterData: true });
        input.value = depth;
        input.dispatchEvent(new Event("input", { bubbles: true }));
      }),
    { depth, verdict },
  );
}

function summary(name: string, times: number[], aim: number): string {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, worst] = [sorted[sorted.length >> 1], sorted.at(-1)].map((time) => time?.toFixed(0));
  return `${name}: median ${median} ms, worst ${worst} ms of ${times.length} (the aim is under ${aim} ms)`;
}

const openings: number[] = [];
while (openings.length < OPENINGS) openings.push(await timeOpening());

const browser = await launch();
const page = await browser.newPage();
await page.goto(PAGE_URL);
await openExample(page);
await showFile(page, "offer-b.yaml");
const edits: number[] = [];
while (edits.length < EDITS) {
  // A new value each time, as fast as a person types.
  const [inches, verdict] = edits.length % 2 ? [0.1, "fail"] : [0.2, "pass"];
  edits.push(await timeEdit(page, `${(inches + edits.length / 1e4).toFixed(4)} in`, verdict));
  await page.waitForTimeout(100);
}
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
console.log(summary("From opening to usable", openings, 1000));
console.log(summary("From an edit to the new verdict", edits, 50));
await browser.close();
