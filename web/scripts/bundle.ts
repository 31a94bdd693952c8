// Puts the scripts, the style and the library into dist/slewcheck.html. It runs in web/, after the bindings are made.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type BuildOptions, buildSync } from "esbuild";

const PAGE = "../dist/slewcheck.html";
const EXAMPLE = "../specs/tender";
/** Mail systems commonly refuse more. */
const MOST_BYTES = 10e6;

function bundled(entry: string, options: BuildOptions = {}): string {
  const target = ["chrome111", "firefox117", "safari16.4"];
  const result = buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, target, ...options });
  const text = result.outputFiles?.[0]?.text ?? "";
  if (/<\/(script|style)|<!--/i.test(text)) throw new Error(`${entry} has text that would end its element`);
  return text;
}

function allowed(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

const example = readdirSync(EXAMPLE).map((name) => [name, readFileSync(`${EXAMPLE}/${name}`, "utf8")]);
const define = {
  EXAMPLE: JSON.stringify(Object.fromEntries(example)),
  NOTICES: JSON.stringify(readFileSync("../THIRD-PARTY-NOTICES.txt", "utf8")),
};
const script = bundled("src/main.tsx", { define });
const style = bundled("src/styles/index.css");
const policy = [
  "default-src 'none'",
  `script-src ${allowed(script)} 'wasm-unsafe-eval'`,
  `style-src ${allowed(style)}`,
  "worker-src blob:",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
];
const parts: Record<string, string> = {
  policy: policy.join("; "),
  script,
  style,
  worker: bundled("src/worker.ts"),
  library: gzipSync(readFileSync("../target/page-bindings/slewcheck_bg.wasm"), { level: 9 }).toString("base64"),
};

const page = readFileSync("src/page.html", "utf8").replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name] ?? "");
const size = Buffer.byteLength(page);
if (size > MOST_BYTES) throw new Error(`the page has ${size} bytes, and may have ${MOST_BYTES}`);
mkdirSync("../dist", { recursive: true });
writeFileSync(PAGE, page);
console.log(`Wrote dist/slewcheck.html, ${(size / 1e6).toFixed(1)} MB`);
