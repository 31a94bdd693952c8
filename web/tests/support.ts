// A fresh page for each test, which must make no request and log no error, and the command to compare it with.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { launch, PAGE_URL, settled } from "../scripts/browser";

const COMMAND = resolve(process.env.SLEWCHECK ?? "../target/debug/slewcheck");

const browser = await launch();
after(() => browser.close());

export interface Given {
  name: string;
  buffer: Buffer;
}

/** `folder` is a scratch copy of the example tender. */
export function pageTest(name: string, run: (page: Page, folder: string) => Promise<void>): void {
  test(name, async () => {
    const folder = mkdtempSync(join(tmpdir(), "slewcheck-page-"));
    cpSync("../specs/tender", folder, { recursive: true });
    const context = await browser.newContext({ viewport: { width: 1400, height: 900 } });
    context.setDefaultTimeout(60_000);
    const faults: string[] = [];
    context.on("request", (request) => {
      if (request.url() !== PAGE_URL && !/^(blob|data):/.test(request.url())) faults.push(`asked for ${request.url()}`);
    });
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    try {
      const page = await context.newPage();
      await page.goto(PAGE_URL);
      await settled(page);
      await run(page, folder);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
      rmSync(folder, { recursive: true });
    }
  });
}

export function command(folder: string, words: string): { code: number | null; out: string } {
  const env = { ...process.env, SOURCE_DATE_EPOCH: "" };
  const run = spawnSync(COMMAND, words.split(" "), { cwd: folder, encoding: "utf8", env, maxBuffer: 1e9 });
  assert.ifError(run.error);
  return { code: run.status, out: run.stdout };
}

export function fileAt(...path: string[]): Given {
  return { name: basename(join(...path)), buffer: readFileSync(join(...path)) };
}

/** The file with `replacement` for `old`, which it must have. */
export function altered({ name, buffer }: Given, old: string | RegExp, replacement: string): Given {
  const text = buffer.toString().replace(old, () => replacement);
  assert.notEqual(text, buffer.toString());
  return { name, buffer: Buffer.from(text) };
}

export async function choose(page: Page, button: string | RegExp, files: Given[]): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: button }).click(),
  ]);
  await chooser.setFiles(files.map((file) => ({ ...file, mimeType: "application/octet-stream" })));
}

export async function add(page: Page, ...files: Given[]): Promise<void> {
  await choose(page, /^(Choose|Add) files$/, files);
  await page.getByRole("navigation").waitFor();
  await settled(page);
}

/** Gives the name under which the file is now in `folder`. */
export async function save(page: Page, button: string, folder: string): Promise<string> {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  await download.saveAs(join(folder, download.suggestedFilename()));
  await settled(page);
  return download.suggestedFilename();
}

export async function verdict(page: Page): Promise<string | null> {
  await settled(page);
  return page.getByRole("status", { name: "Verdict" }).locator(".badge").textContent();
}

export async function shows(page: Page, text: string | RegExp): Promise<void> {
  await page.getByText(text).filter({ visible: true }).first().waitFor();
}
