// The view of one file: a spec with its results, a report with its verification, or any other with its text.

import { useEffect, useState } from "preact/hooks";
import { closeFile, saveFile, saveProduct } from "../actions";
import { stemOf } from "../names";
import type { Bytes, Spec, Verification } from "../protocol";
import { kindOf, library, type State, show, tell } from "../store";
import { Badge, lookOf } from "./badge";
import { Loads, Plots } from "./details";
import { Editor } from "./editor";
import { Findings } from "./findings";
import { Button, Heading, Notes, Prose, Switch } from "./parts";
import { KIND_NAMES } from "./sidebar";

export function FileView({ file, state }: { file: string; state: State }) {
  const spec = state.overview?.specs.find((spec) => spec.file === file);
  const kind = kindOf(file, state);
  const tender = state.overview?.tender;
  const terms = kind === "offer" && tender && `judged on ${tender}`;
  const about = spec ? [spec.supplier, file, spec.profile, terms] : [kind && KIND_NAMES[kind]];
  const isForm = state.sheet?.file === file && state.sheet.isReadOnly;
  const isSpec = kind === "tender" || kind === "offer";
  return (
    <>
      <Heading title={spec?.name ?? file} about={about.filter(Boolean).join(" · ")}>
        {spec?.table ? (
          <Button look="quiet" onClick={() => show(null)}>
            Back to the comparison
          </Button>
        ) : (
          <Button look="quiet" onClick={() => closeFile(file)}>
            Close
          </Button>
        )}
        {kind !== "report" && !spec?.table && (
          <Button icon="save" onClick={() => saveFile(file)}>
            {isSpec && !isForm ? "Save spec" : "Save file"}
          </Button>
        )}
        {spec && <Products spec={spec} isForm={isForm && !spec.table} />}
      </Heading>
      {kind === "report" ? (
        <VerificationView file={file} content={state.files.get(file)?.content} />
      ) : (
        <>
          {spec && <Verdict standing={spec.verdict} isTrial={spec.isTrial} text={spec.reason} />}
          {spec?.conclusions.map((text) => (
            <p key={text} class="card conclusion">
              <Prose text={text} />
            </p>
          ))}
          <div class={spec ? "columns" : ""}>
            {spec && <Results spec={spec} state={state} />}
            <Editor file={file} spec={spec} state={state} />
          </div>
        </>
      )}
    </>
  );
}

function Products({ spec: { file, verdict }, isForm }: { spec: Spec; isForm: boolean }) {
  const stem = stemOf(file);
  if (verdict === "template") {
    return (
      <Button look="primary" icon="save" onClick={() => saveProduct(`${stem}-form.xlsx`, { kind: "form", file })}>
        Save suppliers’ form
      </Button>
    );
  }
  const query = (
    <Button icon="save" onClick={() => saveProduct(`${stem}-query.html`, { kind: "query", file })}>
      Save query
    </Button>
  );
  // A supplier can be told which cells of a form are wrong.
  if (verdict === "invalid") return isForm ? query : null;
  return (
    <>
      {query}
      <Button
        look="primary"
        icon="save"
        onClick={() => saveProduct(`${stem}-report.html`, { kind: "report", files: [file] })}
      >
        Save report
      </Button>
    </>
  );
}

function Verdict({ standing, isTrial = false, text }: { standing: string; isTrial?: boolean; text: string }) {
  return (
    <div class={`verdict ${isTrial ? "trial" : lookOf(standing).tone}`} role="status" aria-label="Verdict">
      <Badge standing={standing} isTrial={isTrial} />
      <span>
        <Prose text={text} />
      </span>
    </div>
  );
}

function Results({ spec, state }: { spec: Spec; state: State }) {
  const details = state.details?.file === spec.file ? state.details : null;
  if (kindOf(spec.file, state) === "tender") {
    return (
      <section class="results" aria-label="Results">
        <Findings spec={spec} notes={state.overview?.notes ?? []} />
        {details?.loads && <Loads tables={details.loads} />}
      </section>
    );
  }
  return (
    <section class="results" aria-label="Results">
      <Switch names={["Findings", "Plots", "Loads"]} chosen={state.tab} onChoose={(tab) => show(spec.file, tab)} />
      {state.tab === "Findings" && <Findings spec={spec} notes={state.overview?.notes ?? []} />}
      {state.tab === "Plots" && details?.plots && <Plots plots={details.plots} />}
      {state.tab === "Loads" && details?.loads && <Loads tables={details.loads} />}
    </section>
  );
}

function VerificationView({ file, content }: { file: string; content: Bytes | undefined }) {
  const [result, setResult] = useState<{ of: Bytes | undefined; verification: Verification } | null>(null);
  useEffect(() => {
    library.ask("verify", { file }).then((verification) => setResult({ of: content, verification }), tell);
  }, [file, content]);
  if (!result || result.of !== content) return <p class="card empty aside">Recomputing the report from its inputs…</p>;
  const { standing, lines } = result.verification;
  return (
    <>
      <Verdict standing={standing} text={lines.at(-1) ?? ""} />
      <Notes title="What was found" lines={lines.slice(0, -1)} />
    </>
  );
}
