// Files on their way in and out.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { field, openExample, press, settled, showFile } from "../scripts/browser";
import { add, altered, choose, fileAt, pageTest, shows, verdict } from "./support";

/** As from the file manager. */
async function drop(page: Page, files: string[]): Promise<void> {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await browser.send("Input.dispatchDragEvent", { type, x: 600, y: 400, data });
  }
}

pageTest("a dropped folder is opened whole", async (page, folder) => {
  await drop(page, [folder]);
  await page.locator(".comparison").waitFor();
  assert.deepEqual(await page.locator("thead .badge").allTextContents(), ["pass", "fail", "fail"]);
});

pageTest(
  "a chosen folder is the working folder, and a supplier's config in it does not count",
  async (page, folder) => {
    mkdirSync(join(folder, "supplier"));
    writeFileSync(join(folder, "supplier/.slewcheck.yaml"), "severity: {case-core/yield: off}");
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Choose a folder")]);
    await chooser.setFiles(folder);
    await page.locator(".comparison").waitFor();
    assert.deepEqual(await page.locator("thead .badge").allTextContents(), ["pass", "fail", "fail"]);
    await page.getByRole("combobox", { name: "Config" }).selectOption("supplier/.slewcheck.yaml");
    await shows(page, "Switched off by supplier/.slewcheck.yaml");
  },
);

pageTest("a missing table is asked for by name", async (page, folder) => {
  await drop(page, [join(folder, "template.yaml"), join(folder, "offer-a.yaml")]);
  await shows(page, "loads.csv is needed");
  assert.equal(await page.locator(".badge.good").count(), 0);
  await choose(page, "Choose loads.csv", [{ ...fileAt(folder, "loads.csv"), name: "loads (1).csv" }]);
  await page.locator("thead .badge.good").waitFor();
});

pageTest("a table that came without its folder is offered, and not just taken", async (page, folder) => {
  const tender = altered(fileAt(folder, "template.yaml"), "loads.csv", "tables/loads.csv");
  await add(page, tender, fileAt(folder, "loads.csv"), fileAt(folder, "offer-a.yaml"));
  await shows(page, "tables/loads.csv is needed");
  await press(page, "Use loads.csv");
  await page.locator("thead .badge.good").waitFor();
});

pageTest("a second file of one name replaces the first only if the user says so", async (page, folder) => {
  await openExample(page);
  await choose(page, "Add files", [{ ...fileAt(folder, "offer-b.yaml"), name: "offer-a.yaml" }]);
  await press(page, "Keep both");
  await showFile(page, "offer-a.yaml");
  assert.equal(await verdict(page), "pass");
  await showFile(page, "offer-a-2.yaml");
  assert.equal(await verdict(page), "fail");
});

pageTest("a second table of one name is pointed out until a spec names it", async (page, folder) => {
  await openExample(page);
  await choose(page, "Add files", [altered(fileAt(folder, "loads.csv"), "290", "2900")]);
  await press(page, "Keep both");
  await shows(page, "The second loads.csv is not used");
  await showFile(page, "template.yaml");
  await field(page, "loads.duty_cycle.file").fill("loads-2.csv");
  await settled(page);
  assert.equal(await page.locator(".banner, .badge.good").count(), 0);
});

pageTest("a tender that cannot be parsed stops the check", async (page, folder) => {
  const tender = altered(fileAt(folder, "template.yaml"), "  life:", "\tlife:");
  await add(page, tender, fileAt("../specs/complete.yaml"));
  await shows(page, "indented with a tab");
  assert.equal(await page.locator(".badge.good").count(), 0);
  await showFile(page, "template.yaml");
  await shows(page, /no offer is judged until the tender is mended/i);
});

pageTest("a second tender is marked as not chosen", async (page, folder) => {
  await openExample(page);
  await add(page, { ...fileAt(folder, "template.yaml"), name: "revised.yaml" });
  await page.getByRole("button", { name: /revised.yaml.*Not chosen/ }).waitFor();
  assert.equal(await page.getByRole("combobox", { name: "judged on" }).inputValue(), "template.yaml");
});

pageTest("the page answers while a large table is checked", async (page, folder) => {
  const [header] = readFileSync(join(folder, "loads.csv"), "utf8").split("\n");
  const rows = Array.from({ length: 20_000 }, (_, at) => `case ${at},0.005,0.25,35,260,${100 + (at % 200)}`);
  const table = { name: "loads.csv", buffer: Buffer.from([header, ...rows].join("\n")) };
  await choose(page, "Choose files", [fileAt(folder, "template.yaml"), fileAt(folder, "offer-a.yaml"), table]);
  await page.locator("main[aria-busy=true]").waitFor();
  // This could not run, nor frames be drawn, if the check held the page's thread.
  const framesWhileBusy = await page.evaluate(async () => {
    let frames = 0;
    for (; document.querySelector("main[aria-busy=true]"); frames++) await new Promise(requestAnimationFrame);
    return frames;
  });
  assert.ok(framesWhileBusy > 1);
  await showFile(page, "template.yaml");
  await shows(page, "And 19,900 more");
});

pageTest("nothing scrolls sideways on a tablet or a desktop", async (page) => {
  await openExample(page);
  for (const width of [768, 1024, 1280]) {
    await page.setViewportSize({ width, height: 900 });
    for (const view of ["Comparison", "offer-c.yaml", "template.yaml"]) {
      await showFile(page, view);
      if (view !== "Comparison") await page.locator(".form").waitFor();
      await settled(page);
      const overflowing = await page
        .locator("html, .card")
        .evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth + 1).map((it) => it.className));
      assert.deepEqual(overflowing, [], `${view} at ${width}`);
    }
  }
});

pageTest("the first screen leads to the third-party notices", async (page) => {
  await press(page, "Licences");
  assert.match(await page.getByLabel("Third-party notices").inputValue(), /preact .*Mozilla Public License Version 2/s);
});
