// All that the page knows, and the loop that keeps the results in step with the files.

import { Crash, Library } from "./library";
import type { Bytes, FileKind, LoadTable, Overview, Setup, Sheet, Trial } from "./protocol";

export interface OpenFile {
  content: Bytes;
  isSaved: boolean;
  /** The name that it came under, if another file had that. */
  cameAs?: string | undefined;
}

export interface Question {
  text: string;
  /** The last is the safe one, which Escape gives too. */
  answers: string[];
  resolve(answer: string): void;
}

export type Tab = "Findings" | "Plots" | "Loads";

export interface State {
  files: ReadonlyMap<string, OpenFile>;
  /** The file that is shown, or null for the comparison. */
  shown: string | null;
  /** Undefined until one is found or the user has chosen. */
  tender: string | null | undefined;
  config: string | null | undefined;
  trials: Trial[];
  /** Null when there are no results that can be trusted. */
  overview: Overview | null;
  /** With the content that it was read from. */
  sheet: (Sheet & { file: string; content: Bytes | undefined }) | null;
  /** Which of the shown spec's results. Plots and loads are worked out only while they are shown. */
  tab: Tab;
  details: { file: string; plots?: string[]; loads?: LoadTable[] } | null;
  /** The results are older than the files. */
  isChecking: boolean;
  /** How many things that the user asked for are under way. */
  tasks: number;
  message: { text: string; isCrash: boolean } | null;
  question: Question | null;
}

export const NOTHING_OPEN = {
  files: new Map(),
  shown: null,
  tender: undefined,
  config: undefined,
  trials: [],
  overview: null,
  sheet: null,
  tab: "Findings",
  details: null,
  message: null,
} satisfies Partial<State>;

export let state: State = { ...NOTHING_OPEN, isChecking: false, tasks: 0, question: null };

export const library = new Library(() => state.files);

let draw: (state: State) => void = () => {};

export function onChange(listener: (state: State) => void): void {
  draw = listener;
  draw(state);
}

export function update(change: Partial<State>): void {
  state = { ...state, ...change };
  draw(state);
}

/** Waivers expire by the day in UTC, as they do for the command. */
export function setup(): Setup {
  return { tender: state.tender ?? null, config: state.config ?? null, today: new Date().toISOString().slice(0, 10) };
}

export function kindOf(file: string, { overview }: State): FileKind | undefined {
  const isInTable = overview?.specs.some((spec) => spec.file === file && spec.table !== null);
  return isInTable ? "offer" : overview?.files.find(({ name }) => name === file)?.kind;
}

export function hasUnsavedEdits(): boolean {
  return [...state.files.values()].some((file) => !file.isSaved);
}

export function tell(error: unknown): void {
  const text = error instanceof Error ? error.message : String(error);
  update({ message: { text, isCrash: error instanceof Crash } });
}

export function ask(text: string, answers: string[]): Promise<string> {
  const answer = new Promise<string>((resolve) => update({ question: { text, answers, resolve } }));
  return answer.finally(() => update({ question: null }));
}

/** The verdict comes first, and what is older than the latest change is never worked out. */
const STEPS = [check, readSheet, readDetails];
let nextStep = STEPS.length;
let isRunning = false;

/** After a change to anything that a verdict rests on. */
export function recheck(change: Partial<State> = {}): void {
  update({ ...change, isChecking: true });
  void runFrom(0);
}

export function show(file: string | null, tab: Tab = "Findings"): void {
  update({ shown: file, tab });
  void runFrom(1);
}

async function runFrom(step: number): Promise<void> {
  nextStep = Math.min(nextStep, step);
  if (isRunning) return;
  isRunning = true;
  while (nextStep < STEPS.length) await STEPS[nextStep++]?.().catch(tell);
  isRunning = false;
}

async function check(): Promise<void> {
  let overview: Overview | null = null;
  try {
    overview = await library.ask("check", { setup: setup(), trials: state.trials });
  } finally {
    update({ overview, isChecking: nextStep === 0 });
  }
}

async function readSheet(): Promise<void> {
  const file = state.shown;
  if (file === null) return;
  const content = state.files.get(file)?.content;
  update({ sheet: { file, content, ...(await library.ask("sheet", { file })) } });
}

async function readDetails(): Promise<void> {
  const file = state.shown;
  if (file === null) return;
  if (state.tab === "Plots") {
    update({ details: { file, plots: await library.ask("plots", { file }) } });
  } else if (state.tab === "Loads" || kindOf(file, state) === "tender") {
    update({ details: { file, loads: await library.ask("loads", { file }) } });
  } else if (state.details) {
    update({ details: null });
  }
}
