// What the page asks of the library, and what it gets. The other side is src/jobs/page.

/** The steps down to a value of a spec, such as ["bolts", "0", "count"]. */
export type KeyPath = string[];

/** Null takes the key away. */
export type Value = string | string[] | Record<string, string> | null;

/** A suggested value that is tried, and is in no file. */
export interface Trial {
  file: string;
  key: string;
  label: string;
  value: string;
}

export interface Setup {
  tender: string | null;
  config: string | null;
  today: string;
}

export type FileKind = "tender" | "offer" | "offers" | "proven" | "table" | "config" | "pack" | "report" | "other";

export interface Place {
  file: string;
  line: number;
  column: number;
  cell?: string;
}

/** A line of a file, with the part that matters. */
export interface Excerpt {
  place: Place;
  before: string;
  marked: string;
  after: string;
  label: string;
}

export interface Finding {
  standing: string;
  title: string;
  rule: string | null;
  message: string;
  notes: string[];
  excerpts: Excerpt[];
  /** Each would mend it, and may change several values. */
  suggestions: Trial[][];
  /** Lines for a table's reference, of which the buyer may write one. */
  answers: Trial[];
}

export interface Criterion {
  name: string;
  value: string;
  limit: string;
  margin: string;
  standing: string;
}

export interface Spec {
  file: string;
  name: string;
  supplier: string | null;
  profile: string | null;
  verdict: string;
  reason: string;
  /** What belongs beside the verdict. */
  conclusions: string[];
  /** The file of the table that it stands in. Then `file` is that, with `#` and its name. */
  table: string | null;
  isTrial: boolean;
  findings: Finding[];
  criteria: Criterion[];
  assumptions: string[];
}

export interface Cell {
  text: string;
  /** The verdict or result that it stands for. */
  result: string | null;
  /** What it is sorted by. */
  number: number | null;
}

export interface Row {
  label: string;
  role: "heading" | "verdict" | "weakest" | "offered" | "result" | "figure" | "rating" | "reserve" | "reason";
  cells: Cell[];
}

export interface Comparison {
  /** The best first. */
  files: string[];
  /** The columns of the list that has a line for each offer. */
  list: Row[];
  rows: Row[];
  /** Whether the offers are few enough to stand side by side. */
  is_short: boolean;
  /** As SVG. */
  plot: string | null;
  notes: string[];
}

export interface Overview {
  version: string;
  files: { name: string; kind: FileKind }[];
  /** Files and folders that are named, and were not given. */
  missing: string[];
  /** Why nothing could be checked. */
  refusal: Finding[];
  tender: string | null;
  specs: Spec[];
  comparison: Comparison | null;
  /** What the config changes, and warnings that belong to no spec. */
  notes: string[];
}

export interface NewKey {
  key: string;
  label: string;
  isList: boolean;
}

export interface Group {
  kind: "group";
  fields: Field[];
  /** Items of a long list that are not among the fields. */
  omitted: number;
  isList: boolean;
  takesTable: boolean;
  newKeys: NewKey[];
}

export type Input =
  | { kind: "text"; value: string; unit: string | null }
  | { kind: "words"; value: string }
  | { kind: "choice"; value: string; choices: { value: string; label: string }[] }
  | { kind: "stray"; value: string };

export type Field<Control = Input | Group> = Control & {
  path: KeyPath;
  label: string;
  description: string;
  demand: string | null;
  place: Place | null;
};

export interface Sheet {
  /** Null unless the file is a spec that can be parsed. */
  fields: Field[] | null;
  /** Null unless it is text of a size to edit. */
  text: string | null;
  /** A supplier's form is shown, and not changed. */
  isReadOnly: boolean;
}

export interface LoadTable {
  title: string;
  rows: string[][];
  omitted: number;
}

export interface Verification {
  standing: "consistent" | "differs" | "unreadable";
  lines: string[];
}

export type Product =
  | { kind: "report"; files: string[] }
  | { kind: "comparison" }
  | { kind: "form"; file: string }
  | { kind: "query"; file: string }
  | { kind: "archive" };

export interface Jobs {
  propose: { given: object; answer: { tender: string | null; config: string | null } };
  check: { given: { setup: Setup; trials: Trial[] }; answer: Overview };
  plots: { given: { file: string }; answer: string[] };
  loads: { given: { file: string }; answer: LoadTable[] };
  sheet: { given: { file: string }; answer: Sheet };
  edit: { given: { file: string; path: KeyPath; value: Value }; answer: string };
  start: { given: { isTender: boolean; tender: string | null }; answer: string };
  transcribe: { given: { file: string }; answer: string };
  verify: { given: { file: string }; answer: Verification };
  make: { given: { setup: Setup; product: Product }; answer: Bytes };
}

export type Bytes = Uint8Array<ArrayBuffer>;

export interface ToWorker {
  /** The library, compressed and in base 64. It comes with the first message. */
  library: string | null;
  /** Null for a file that is gone. */
  changes: [name: string, content: Bytes | null][];
  request: { job: keyof Jobs };
}

export type FromWorker = { answer: unknown } | { refusal: string } | { crash: string };
