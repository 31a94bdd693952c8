import { saveProduct, startSpec } from "../actions";
import type { Comparison, FileKind, Overview, Spec } from "../protocol";
import { recheck, type State, show } from "../store";
import { Badge, lookOf } from "./badge";
import { Icon } from "./icon";
import { Button, Heading, Notes } from "./parts";

export function ComparisonView({ state }: { state: State }) {
  const { overview } = state;
  const comparison = overview?.comparison;
  const tender = overview?.specs.find((spec) => spec.file === overview.tender);
  return (
    <>
      <Heading title="Comparison of offers" about={tender?.name ?? "The best offer comes first"}>
        {comparison && (
          <>
            <Button icon="save" onClick={() => saveProduct("comparison.xlsx", { kind: "comparison" })}>
              Save as workbook
            </Button>
            <Button
              look="primary"
              icon="save"
              onClick={() => saveProduct("report.html", { kind: "report", files: comparison.files.toSorted() })}
            >
              Save report
            </Button>
          </>
        )}
      </Heading>
      {overview && <Terms overview={overview} config={state.config ?? null} />}
      {comparison && <Table comparison={comparison} specs={overview.specs} />}
      {overview && !comparison && overview.refusal.length === 0 && !state.isChecking && (
        <section class="card empty">
          <h2>No offer is open yet</h2>
          <p class="aside">Drop the suppliers’ filled forms or specs on this page, or type in a data sheet.</p>
          <Button icon="plus" onClick={() => startSpec(false)}>
            Start an offer
          </Button>
        </section>
      )}
      <Notes title="Notes" lines={[...(comparison?.notes ?? []), ...(overview?.notes ?? [])]} />
    </>
  );
}

/** Which tender and config are in force. */
function Terms({ overview, config }: { overview: Overview; config: string | null }) {
  const picker = (label: string, kind: FileKind & ("tender" | "config"), chosen: string | null, none: string) => {
    const files = overview.files.filter((file) => file.kind === kind);
    if (files.length === 0) return null;
    return (
      <label>
        {label}
        <select value={chosen ?? ""} onChange={(event) => recheck({ [kind]: event.currentTarget.value || null })}>
          <option value="">{none}</option>
          {files.map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      </label>
    );
  };
  return (
    <div class="terms">
      {picker("Every offer is judged on", "tender", overview.tender, "its own terms")}
      {picker("Config", "config", config, "none")}
    </div>
  );
}

function Table({ comparison, specs }: { comparison: Comparison; specs: Spec[] }) {
  const offers = comparison.files.flatMap((file) => specs.filter((spec) => spec.file === file));
  return (
    <div class="card scrolls">
      <table class="comparison">
        <thead>
          <tr>
            <td />
            {offers.map((offer) => (
              <th key={offer.file} scope="col" class={offer.isTrial ? "trial" : lookOf(offer.verdict).tone}>
                <button type="button" class="link" onClick={() => show(offer.file)}>
                  {offer.name}
                </button>
                <small>{offer.supplier ?? offer.file}</small>
                <Badge standing={offer.verdict} isTrial={offer.isTrial} />
                <small>{offer.reason}</small>
              </th>
            ))}
          </tr>
        </thead>
        {comparison.groups.map((group) => (
          <tbody key={group.title}>
            <tr class="group">
              <th scope="rowgroup" colSpan={offers.length + 1}>
                {group.title}
              </th>
            </tr>
            {group.rows.map((row) => (
              <tr key={row.label}>
                <th scope="row">{row.label}</th>
                {row.cells.map((cell, column) => (
                  <Cell key={comparison.files[column]} {...cell} />
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

function Cell({ text, standing }: { text: string; standing: string | null }) {
  if (standing === null) return <td>{text}</td>;
  const { tone, icon } = lookOf(standing);
  return (
    <td class={`result ${tone}`}>
      <span class="word">
        <Icon name={icon} />
        {standing}
      </span>{" "}
      {text}
    </td>
  );
}
