// The built page in Chromium, opened from the disk. Tests, the benchmark and the README's picture share this.

import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";

export const PAGE_URL = pathToFileURL(resolve("../dist/slewcheck.html")).href;

export function launch(): Promise<Browser> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error("Chromium is not on the PATH: install it, or name it in CHROMIUM");
  const quiet = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
  return chromium.launch({ executablePath, args: ["--disable-gpu", ...quiet] });
}

/** Waits until the results are those of the files. */
export async function settled(page: Page): Promise<void> {
  await page.locator("main[aria-busy=false]").waitFor();
}

export async function press(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole("button", { name, exact: true }).click();
  await settled(page);
}

export function openExample(page: Page): Promise<void> {
  return press(page, /Open the example tender/);
}

export async function showFile(page: Page, name: string): Promise<void> {
  await page.getByRole("navigation").getByRole("button", { name }).click();
  await settled(page);
}

/** By the path of its key. */
export function field(page: Page, key: string): Locator {
  return page.locator(`[name="${key}"]`);
}
