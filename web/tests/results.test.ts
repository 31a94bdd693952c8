// The page gives what the command gives.

import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { field, openExample, press, settled, showFile } from "../scripts/browser";
import { add, altered, command, fileAt, pageTest, save, shows, verdict } from "./support";

const OFFERS = ["offer-a.yaml", "offer-b.yaml", "offer-c.yaml"];

pageTest("the example tender gives the command's verdicts and figures", async (page, folder) => {
  await openExample(page);
  const ranked: { name: string; verdict: string }[] = JSON.parse(command(folder, "compare . --format json").out).specs;
  assert.deepEqual(
    await page.locator(".comparison thead .link").allTextContents(),
    ranked.map((offer) => offer.name),
  );
  assert.deepEqual(
    await page.locator("thead .badge").allTextContents(),
    ranked.map((offer) => offer.verdict),
  );

  const table = (await page.locator(".offer-list, .comparison").allInnerTexts()).join();
  const rows = command(folder, "compare . --tender template.yaml --format markdown")
    .out.split("\n")
    .filter((line) => line.startsWith("|"));
  const figures = rows.flatMap((row) => row.split("|").slice(2)).filter((cell) => /\d/.test(cell));
  assert.ok(figures.length > 40);
  for (const figure of figures) assert.ok(table.includes(figure.replace(/[\\*]/g, "").trim()), figure);

  for (const offer of OFFERS) {
    await showFile(page, offer);
    const printed = command(folder, `check ${offer} --tender template.yaml`).out.replace(/ +/g, " ");
    assert.ok(printed.includes(`Verdict: ${await verdict(page)} `), offer);
    const criteria = await page.locator(".criteria tbody tr").allInnerTexts();
    assert.ok(criteria.length > 8);
    for (const row of criteria)
      assert.ok(printed.toLowerCase().includes(row.replace(/\s+/g, " ").trim().toLowerCase()), row);
  }
});

pageTest("a finding shows its line, and an offer its plots", async (page, folder) => {
  await openExample(page);
  await showFile(page, "offer-b.yaml");
  const line = readFileSync(join(folder, "offer-b.yaml"), "utf8")
    .split("\n")
    .findIndex((it) => it.includes("case_depth"));
  await shows(page, `offer-b.yaml, line ${line + 1}:`);
  await press(page, `offer-b.yaml, line ${line + 1}`);
  assert.equal(await page.locator(":focus").getAttribute("name"), "heat_treatment.case_depth");
  await press(page, "Plots");
  const plot = page.getByRole("img", { name: "Shear against depth" });
  assert.ok(await plot.evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth > 0)));
});

pageTest("a saved report verifies with the command, and a dropped one with the page", async (page, folder) => {
  await openExample(page);
  const report = await save(page, "Save report", folder);
  assert.equal(command(folder, `verify ${report} --against .`).code, 0);

  command(folder, `report ${OFFERS.join(" ")} --tender template.yaml --output command.html`);
  await add(page, fileAt(folder, "command.html"));
  assert.equal(await verdict(page), "consistent");
  await add(page, { ...altered(fileAt(folder, report), />fail</, ">pass<"), name: "forged.html" });
  await shows(page, "forged.html does not verify");
  assert.equal(await verdict(page), "differs");
});

pageTest("the suppliers' form, a query and the workbook are the command's", async (page, folder) => {
  await openExample(page);
  const saved = async (button: string) => readFileSync(join(folder, await save(page, button, folder)));
  assert.ok((await saved("Save as workbook")).includes("xl/worksheets/sheet1.xml"));
  await showFile(page, "offer-b.yaml");
  const query = command(folder, "query offer-b.yaml --tender template.yaml --format html");
  assert.equal((await saved("Save query")).toString(), query.out);
  await showFile(page, "template.yaml");
  const form = await save(page, "Save suppliers’ form", folder);
  assert.match(command(folder, `check ${form} --tender template.yaml`).out, /nothing is filled in/);
});

pageTest("text under a table is quoted, and a click says that it is read", async (page, folder) => {
  const loads = altered(fileAt(folder, "loads.csv"), /$/, "Draft only\n");
  await add(page, fileAt(folder, "template.yaml"), loads, fileAt(folder, "offer-a.yaml"));
  await showFile(page, "offer-a.yaml");
  const button = page.getByRole("button", { name: "Write “notes: read” in template.yaml" });
  await shows(page, /text that is not read: "Draft only"/);
  await button.click();
  await button.waitFor({ state: "detached" });
  assert.equal(await verdict(page), "pass");
});

pageTest("a filled form is an offer, whose findings name cells", async (page, folder) => {
  await add(
    page,
    fileAt(folder, "template.yaml"),
    fileAt(folder, "loads.csv"),
    fileAt("../examples/returned-forms/offer-b.xlsx"),
  );
  await showFile(page, "offer-b.xlsx");
  assert.equal(await verdict(page), "fail");
  await shows(page, /offer-b.xlsx, cell [A-Z]\d+/);
  await press(page, /^Try case depth/);
  assert.equal(await verdict(page), "pass in trial");
  await press(page, "Edit a copy");
  await shows(page, "(copy)");
  await field(page, "heat_treatment.case_depth").fill("4 mm");
  assert.equal(await verdict(page), "pass");
});

pageTest("every example spec gives the command's verdict, and has a field for each key", async (page) => {
  const names = readdirSync("../specs").filter((name) => name.endsWith(".yaml"));
  for (const name of names) {
    await add(page, fileAt("../specs", name));
    assert.ok(command("../specs", `check ${name}`).out.includes(`Verdict: ${await verdict(page)} `), name);
    await field(page, "bearing.type").waitFor();
    assert.equal(await page.locator("input[readonly]").count(), 0, name);
    await press(page, "Plots");
    await page.getByRole("img", { name: "Margins" }).waitFor();
    await press(page, "Close all");
  }
});

pageTest("an offer is judged on the tender's loads, whatever it brings", async (page, folder) => {
  await openExample(page);
  const lighter = "loads:\n  duty_cycle: {file: loads.csv}\n  limit: [{radial: 1 kN, axial: 1 kN, moment: 1 kNm}]";
  const offer = altered(fileAt(folder, "offer-b.yaml"), /extends: .*/, `application: yaw\n${lighter}`);
  await add(page, { ...offer, name: "own-terms.yaml" });
  await showFile(page, "own-terms.yaml");
  assert.equal(await verdict(page), "fail");
  await shows(page, "tender/terms");
});

pageTest("a config and a pack count, and the pack's fields are in the form", async (page) => {
  await openExample(page);
  const config = { name: ".slewcheck.yaml", buffer: Buffer.from("severity: {case-core/yield: off}\n") };
  await add(page, config, fileAt("../examples/company-rules/acme.yaml"));
  await shows(page, "Switched off by .slewcheck.yaml: case-core/yield");
  await showFile(page, "offer-b.yaml");
  await shows(page, /^acme\//);
  await page.locator("summary", { hasText: "Custom" }).click();
  await page.locator('[name^="custom."]').first().waitFor();
});

pageTest("markup in a supplier's name stays text", async (page, folder) => {
  const markup = `<img src=x onerror="document.title='run'"><b>Bold</b>`;
  await openExample(page);
  await showFile(page, "offer-b.yaml");
  await field(page, "supplier").fill(markup);
  await field(page, "name").fill(`</title></svg>${markup}`);
  await settled(page);
  for (const view of ["Plots", "Findings", "Comparison"]) {
    await press(page, view);
    await shows(page, markup);
    assert.equal(await page.locator("#app b, #app img:not(.plot)").count(), 0);
  }
  assert.equal(await page.title(), "slewcheck");
  assert.ok(!readFileSync(join(folder, await save(page, "Save report", folder)), "utf8").includes("<img"));
});

pageTest("the policy names no source on any network, and the page says so", async (page) => {
  const policy = (await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content")) ?? "";
  assert.match(policy, /^default-src 'none';.*form-action 'none'/);
  const sources = policy.split("; ").flatMap((directive) => directive.split(" ").slice(1));
  for (const source of sources) assert.match(source, /^('none'|'wasm-unsafe-eval'|'sha256-.*'|blob:|data:)$/);
  await shows(page, "Nothing leaves this computer");
});

pageTest("a catalogue is listed as the command ranks it, to sort, filter and open", async (page, folder) => {
  cpSync("../examples/catalogue", join(folder, "catalogue"), { recursive: true });
  const here = join(folder, "catalogue");
  await add(page, fileAt(here, "tender.yaml"), fileAt(here, "rings.csv"));
  const names = () => page.locator(".offer-list tbody .link").allTextContents();
  const ranked = JSON.parse(command(here, "compare rings.csv --tender tender.yaml --format json").out).specs;
  const expected: string[] = ranked.map((offer: { name: string }) => offer.name);
  assert.deepEqual(await names(), expected);
  const lines = await page.locator(".offer-list tbody .link").evaluateAll((all) => all.map((it) => it.clientHeight));
  assert.equal(new Set(lines).size, 1);
  await page.getByRole("img", { name: "Life and static safety against the requirements" }).waitFor();

  await page.getByLabel("Show").selectOption("incomplete");
  await page.getByRole("button", { name: "Mass", exact: true }).click();
  const byMass = JSON.parse(
    command(here, "compare rings.csv --tender tender.yaml --sort mass --format json").out,
  ).specs;
  const incomplete = byMass.filter((offer: { verdict: string }) => offer.verdict === "incomplete");
  assert.deepEqual(
    await names(),
    incomplete.map((offer: { name: string }) => offer.name),
  );
  await page.getByLabel("Find").fill("kx 25-1400");
  assert.deepEqual(await names(), ["KX 25-1400"]);

  await page.getByRole("button", { name: "KX 25-1400" }).click();
  assert.equal(await verdict(page), "incomplete");
  await shows(page, "with any usual geometry");
  const report = readFileSync(join(here, await save(page, "Save report", here)), "utf8");
  assert.deepEqual(
    expected.filter((name) => report.includes(name)),
    ["KX 25-1400"],
  );
  assert.equal(command(here, "verify rings-KX-25-1400-report.html --against .").code, 0);
});
