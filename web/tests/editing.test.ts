// Changing values, trying them, and starting from nothing.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { field, openExample, press, settled, showFile } from "../scripts/browser";
import { add, altered, command, fileAt, pageTest, save, shows, verdict } from "./support";

const DEPTH = "heat_treatment.case_depth";

async function openOfferB(page: Page): Promise<void> {
  await openExample(page);
  await showFile(page, "offer-b.yaml");
}

async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [key, value] of Object.entries(values)) {
    const control = field(page, key);
    if (await control.evaluate((it) => it.tagName === "SELECT")) await control.selectOption(value);
    else await control.fill(value);
  }
  await settled(page);
}

async function paste(page: Page, list: string, cells: string): Promise<void> {
  await press(page, `Paste a table for ${list}`);
  await page.getByLabel("Cells").fill(cells);
  await press(page, "Use this table");
}

pageTest("an edit turns offer B into a pass, and changes that line alone", async (page, folder) => {
  const before = readFileSync(join(folder, "offer-b.yaml"), "utf8");
  await openOfferB(page);
  assert.equal(await verdict(page), "fail");
  await field(page, DEPTH).selectText();
  await page.keyboard.type("0.15");
  assert.equal(await verdict(page), "invalid");
  await page.keyboard.type(" in");
  assert.equal(await verdict(page), "pass");
  const saved = readFileSync(join(folder, await save(page, "Save spec", folder)), "utf8");
  assert.equal(saved, before.replace("0.125 in", "0.15 in"));
  assert.equal(command(folder, "check offer-b.yaml").code, 0);
});

pageTest("a suggested value is tried with one click, is marked, and is not saved", async (page, folder) => {
  await openOfferB(page);
  await press(page, /^Try case depth/);
  assert.equal(await verdict(page), "pass in trial");
  assert.equal(await field(page, DEPTH).inputValue(), "0.125 in");
  const report = await save(page, "Save report", folder);
  assert.match(command(folder, `verify ${report} --against .`).out, /offer-b.yaml: fail/);
  await press(page, "Comparison");
  assert.ok((await page.locator("thead .badge").allTextContents()).includes("pass in trial"));
  await press(page, "End the trial");
  assert.equal(await page.getByText("in trial").count(), 0);
});

pageTest("each suggestion for offer C mends its finding", async (page) => {
  await openExample(page);
  await showFile(page, "offer-c.yaml");
  const life = page.locator(".finding", { hasText: "life/rating" });
  const suggestions = await life.getByRole("button", { name: "Try" }).allInnerTexts();
  assert.notEqual(suggestions.length, 0);
  for (const suggestion of suggestions) {
    await press(page, suggestion);
    assert.equal(await life.count(), 0, suggestion);
    assert.equal(await page.getByText("Cannot be used yet").count(), 0, suggestion);
    await press(page, "End the trial");
  }
});

pageTest("a value that is the buyer's to state is tried in the tender", async (page, folder) => {
  const tender = altered(fileAt(folder, "template.yaml"), "drive:\n  torque: 40 kNm\n", "");
  await add(page, tender, fileAt(folder, "loads.csv"), fileAt(folder, "offer-a.yaml"));
  await showFile(page, "offer-a.yaml");
  await page.locator(".finding", { hasText: "torque/limit" }).getByRole("button", { name: "Try" }).click();
  await shows(page, "template.yaml is taken with drive torque");
  assert.equal(await verdict(page), "pass in trial");
});

pageTest("what was typed does not outlast the file that is replaced", async (page, folder) => {
  await openOfferB(page);
  await fill(page, { [DEPTH]: "0.05 in" });
  const revised = altered(fileAt(folder, "offer-b.yaml"), "0.125 in", "0.2 in");
  // A drop leaves the focus in the field.
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "offer-b.yaml"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, revised.buffer.toString());
  await press(page, "Replace it");
  assert.equal(await verdict(page), "pass");
  assert.equal(await field(page, DEPTH).inputValue(), "0.2 in");
});

pageTest("a double click removes one load case", async (page, folder) => {
  await openExample(page);
  await showFile(page, "template.yaml");
  await page.locator("summary", { hasText: "50-year gust" }).click();
  await page.getByRole("button", { name: /^Remove .*50-year/ }).dblclick({ delay: 60 });
  const saved = readFileSync(join(folder, await save(page, "Save spec", folder)), "utf8");
  assert.doesNotMatch(saved, /50-year gust/);
  assert.match(saved, /emergency stop/);
});

pageTest("text that lacks the form's latest change cannot be typed over it", async (page, folder) => {
  await openOfferB(page);
  await field(page, DEPTH).waitFor();
  // The worker holds its answers back, as it does during a long check.
  const worker = page.workers()[0];
  await worker?.evaluate(() => {
    const post = self.postMessage.bind(self);
    self.postMessage = (message: unknown) => void setTimeout(() => post(message), 700);
  });
  await field(page, DEPTH).fill("0.2 in");
  await page.getByRole("button", { name: "Text", exact: true }).click();
  await page.getByLabel("Text of offer-b.yaml").press("Control+End");
  await page.keyboard.type("#");
  assert.match(readFileSync(join(folder, await save(page, "Save spec", folder)), "utf8"), /case_depth: 0.2 in/);
});

pageTest("a tender and an offer start from nothing, with pasted tables", async (page, folder) => {
  await press(page, /Start a tender/);
  await fill(page, { name: "Yaw: 1 MW", application: "yaw" });
  await paste(page, "Duty cycle", readFileSync(join(folder, "loads.csv"), "utf8").replaceAll(",", "\t"));
  await shows(page, "290 kNm");
  await press(page, "Add an entry to Limit");
  await fill(page, {
    "loads.limit.0.radial": "160 kN",
    "loads.limit.0.axial": "260 kN",
    "loads.limit.0.moment": "2400 kNm",
  });
  await page.locator("summary", { hasText: "Demands" }).click();
  await page.getByLabel("Add to Demands").selectOption("bearing.pitch_diameter");
  await page.getByLabel("Its value").fill("1550-1650 mm");
  await press(page, "Add");
  assert.equal(await verdict(page), "template");
  const pasted = page.waitForEvent("download", (download) => download.suggestedFilename().endsWith(".tsv"));
  const tender = await save(page, "Save spec", folder);
  await (await pasted).saveAs(join(folder, "tender-duty-cycle.tsv"));

  await press(page, "New offer");
  await fill(page, {
    "bearing.type": "cross-roller",
    "bearing.pitch_diameter": "1700 mm",
    "bearing.element_diameter": "45 mm",
    "bearing.roller_length": "40 mm",
    "bearing.elements_per_row": "51",
    "bearing.contact_angle": "45 deg",
  });
  assert.equal(await verdict(page), "fail");
  await shows(page, /Demanded: .*1550.*1650 mm/);
  await fill(page, { "bearing.pitch_diameter": "1600 mm" });
  assert.equal(await verdict(page), "incomplete");
  const offer = await save(page, "Save spec", folder);
  assert.match(command(folder, `check ${offer} --tender ${tender}`).out, /Verdict: incomplete/);
});

pageTest("a demand can be cleared and typed anew, and goes when it is left empty", async (page) => {
  await openExample(page);
  await showFile(page, "template.yaml");
  const demand = field(page, "demands.bearing.pitch_diameter");
  await demand.clear();
  await settled(page);
  await page.keyboard.type("max 1 m");
  await settled(page);
  assert.equal(await page.getByRole("navigation").locator(".badge.bad").count(), 3);
  await demand.clear();
  await page.keyboard.press("Tab");
  await demand.waitFor({ state: "detached" });
  await page.getByRole("navigation").locator(".badge.good").waitFor();
});

pageTest("text that cannot be parsed can be mended", async (page) => {
  await openOfferB(page);
  await press(page, "Text");
  const box = page.getByLabel("Text of offer-b.yaml");
  const text = await box.inputValue();
  await box.fill(`${text}\n[`);
  assert.equal(await verdict(page), "invalid");
  await box.fill(text.replace("0.125 in", "0.2 in"));
  assert.equal(await verdict(page), "pass");
  await press(page, "Form");
  assert.equal(await field(page, DEPTH).inputValue(), "0.2 in");
});

pageTest("leaving asks first only while an edit is not saved", async (page, folder) => {
  await openOfferB(page);
  await fill(page, { [DEPTH]: "0.2 in" });
  const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  assert.equal(question.type(), "beforeunload");
  await question.dismiss();
  await press(page, "Close all");
  await press(page, "Cancel");
  assert.equal(await field(page, DEPTH).inputValue(), "0.2 in");

  const archive = await save(page, "Save all files as zip", folder);
  assert.ok(readFileSync(join(folder, archive)).includes("offer-b.yaml"));
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
});

pageTest("a crash shows a message and no verdict, and loses no edit", async (page) => {
  await openOfferB(page);
  await fill(page, { [DEPTH]: "0.2 in" });
  // No input is known to panic, so the worker is made to trap as a panic does, in its next check.
  await page.workers()[0]?.evaluate(() => {
    const stringify = JSON.stringify;
    JSON.stringify = (request: { job?: string }) => {
      if (request.job === "check") throw new WebAssembly.RuntimeError("unreachable");
      return stringify(request);
    };
  });
  await fill(page, { supplier: "Typed before the crash" });
  await shows(page, "slewcheck has met a fault of its own");
  assert.equal(await page.locator(".badge").count(), 0);
  await press(page, "Check again");
  assert.equal(await verdict(page), "pass");
  await page.getByRole("heading", { level: 1 }).locator("..").getByText("Typed before the crash").waitFor();
});

pageTest("the keyboard alone leads from the start to a pass", async (page) => {
  const tabTo = async (pattern: RegExp) => {
    for (let presses = 0; presses < 80; presses++) {
      await page.keyboard.press("Tab");
      const focused = await page.evaluate(() => document.activeElement?.closest("button")?.textContent ?? "");
      if (!pattern.test(focused)) continue;
      await page.keyboard.press("Enter");
      return settled(page);
    }
    assert.fail(`Tab never reaches ${pattern}`);
  };
  await tabTo(/^Open the example/);
  await tabTo(/^Offer B/);
  await tabTo(/^Try /);
  assert.equal(await verdict(page), "pass in trial");
});
