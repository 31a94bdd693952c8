import { saveProduct, startSpec } from "../actions";
import type { FileKind } from "../protocol";
import { hasUnsavedEdits, kindOf, type State, show } from "../store";
import { Badge } from "./badge";
import { Icon } from "./icon";
import { Button } from "./parts";

export const KIND_NAMES: Record<FileKind, string> = {
  tender: "Tender",
  offer: "Offer",
  offers: "Table of offers",
  proven: "Proven bearing",
  table: "Table",
  config: "Config",
  pack: "Rule pack",
  report: "Report",
  other: "Not used",
};

export function Sidebar({ state }: { state: State }) {
  const names = [...state.files.keys()].sort();
  const tenders = names.filter((name) => kindOf(name, state) === "tender");
  const offers = names.filter((name) => ["offer", "offers"].includes(kindOf(name, state) ?? ""));
  const others = names.filter((name) => !tenders.includes(name) && !offers.includes(name));
  const entries = (files: string[]) => files.map((file) => <Entry key={file} file={file} state={state} />);
  return (
    <nav class={`sidebar ${state.isChecking ? "is-stale" : ""}`} aria-label="Files">
      <button type="button" class="entry home" aria-current={state.shown === null} onClick={() => show(null)}>
        <Icon name="table" />
        <strong>Comparison</strong>
      </button>
      <h2>Tender</h2>
      {entries(tenders)}
      {tenders.length === 0 && (
        <Button look="quiet" icon="plus" onClick={() => startSpec(true)}>
          New tender
        </Button>
      )}
      <h2>Offers</h2>
      {entries(offers)}
      <Button look="quiet" icon="plus" onClick={() => startSpec(false)}>
        New offer
      </Button>
      {others.length > 0 && <h2>Other files</h2>}
      {entries(others)}
      {hasUnsavedEdits() && (
        <div class="save-all">
          <Button icon="save" onClick={() => saveProduct("tender.zip", { kind: "archive" })}>
            Save all files as zip
          </Button>
        </div>
      )}
    </nav>
  );
}

function Entry({ file, state }: { file: string; state: State }) {
  const spec = state.overview?.specs.find((spec) => spec.file === file);
  const kind = kindOf(file, state);
  const about = spec ? file : kind && KIND_NAMES[kind];
  const isIdle = (kind === "config" && state.config !== file) || (kind === "tender" && state.overview?.tender !== file);
  return (
    <button type="button" class="entry" aria-current={state.shown === file} onClick={() => show(file)}>
      <span class="names">
        <strong>{spec?.name ?? file}</strong>
        <small>{about}</small>
        {isIdle && <small>Not chosen</small>}
        {!state.files.get(file)?.isSaved && <small class="unsaved">Not saved</small>}
      </span>
      {spec && spec.verdict !== "template" && <Badge standing={spec.verdict} isTrial={spec.isTrial} />}
    </button>
  );
}
