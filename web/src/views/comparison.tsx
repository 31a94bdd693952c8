import { saveProduct, startSpec } from "../actions";
import type { Cell, Comparison, Overview, Row, Spec } from "../protocol";
import { recheck, type State, show } from "../store";
import { Badge, lookOf } from "./badge";
import { Plots } from "./details";
import { Icon } from "./icon";
import { OfferList } from "./offer-list";
import { Button, Heading, Notes } from "./parts";

export function ComparisonView({ state }: { state: State }) {
  const { overview } = state;
  const comparison = overview?.comparison;
  const tender = overview?.specs.find((spec) => spec.file === overview.tender);
  const specs = new Map(overview?.specs.map((spec) => [spec.file, spec]));
  const offers = comparison?.files.flatMap((file) => specs.get(file) ?? []) ?? [];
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
      {comparison && offers.length > 1 && <OfferList comparison={comparison} offers={offers} />}
      {comparison?.is_short && <Table comparison={comparison} offers={offers} />}
      {comparison?.plot && offers.length > 1 && (
        <div class="ranges">
          <Plots plots={[comparison.plot]} />
        </div>
      )}
      {overview && !comparison && overview.refusal.length === 0 && !state.isChecking && (
        <section class="card empty">
          <h2>No offer is open yet</h2>
          <p class="aside">
            Drop the suppliers’ filled forms, specs or a table of offers on this page, or type in a data sheet.
          </p>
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
  const picker = (label: string, kind: "tender" | "config", chosen: string | null, none: string) => {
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

function Table({ comparison, offers }: { comparison: Comparison; offers: Spec[] }) {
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
        {grouped(comparison.rows).map((group) => (
          <tbody key={group.title}>
            <tr class="group">
              <th scope="rowgroup" colSpan={offers.length + 1}>
                {group.title}
              </th>
            </tr>
            {group.rows.map((row) => (
              <tr key={row.label} data-role={row.role}>
                <th scope="row">{row.label}</th>
                {row.cells.map((cell, column) => (
                  <Figure key={comparison.files[column]} cell={cell} isResult={row.role === "result"} />
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

/** The rows under titles. The head of the table says which offer it is, and a lone figure joins its result. */
function grouped(rows: Row[]): { title: string; rows: Row[] }[] {
  const criteria: Row[] = [];
  rows.forEach((row, at) => {
    const figure = rows[at + 1]?.role === "figure" && rows[at + 2]?.role !== "figure" ? rows[at + 1] : undefined;
    const isLone = rows[at - 1]?.role === "result" && rows[at + 1]?.role !== "figure";
    if (row.role === "result") {
      const cells = row.cells.map(({ result }, column) => ({
        result,
        number: null,
        text: figure?.cells[column]?.text ?? "",
      }));
      criteria.push({ ...row, cells });
    } else if (row.role === "figure" && !isLone) {
      criteria.push(row);
    }
  });
  const isRanking = (row: Row) => row.role === "weakest" || row.label === "Rank";
  const isAbout = (row: Row) => row.role === "offered" || row.role === "rating" || row.label === "Profile";
  const groups = [
    { title: "How they stand", rows: [...rows.filter(isRanking), ...criteria] },
    { title: "What is offered", rows: rows.filter(isAbout) },
  ];
  return groups.filter((group) => group.rows.length > 0);
}

function Figure({ cell: { text, result }, isResult }: { cell: Cell; isResult: boolean }) {
  if (result === null) return <td>{text}</td>;
  const { tone, icon } = lookOf(result);
  return (
    <td class={`outcome ${tone}`}>
      <span class="word">
        <Icon name={icon} />
        {isResult ? result : text}
      </span>{" "}
      {isResult && <span>{text}</span>}
    </td>
  );
}
