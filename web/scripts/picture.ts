// Takes the picture of the page for the README.

import { field, launch, openExample, PAGE_URL, showFile } from "./browser";

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1440, height: 580 }, deviceScaleFactor: 1.5 });
await page.goto(PAGE_URL);
await openExample(page);
await showFile(page, "offer-b.yaml");
await field(page, "supplier").waitFor();
await page.screenshot({ path: "../docs/page.png" });
await browser.close();
