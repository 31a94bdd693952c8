// The offers with a line each, to sort and filter.

import { useState } from "preact/hooks";
import type { Cell, Comparison, Row, Spec } from "../protocol";
import { show } from "../store";
import { Badge, lookOf } from "./badge";

/** What a buyer sorts a catalogue by, where there is no room for all that is offered. */
const SIZES = ["Pitch diameter", "Mass"];

interface Order {
  label: string;
  isDescending: boolean;
}

/** Figures go by their size and texts by the alphabet. What is not stated comes last either way. */
function compare(a: Cell | undefined, b: Cell | undefined, isDescending: boolean): number {
  const isBlank = (cell: Cell | undefined) => !cell || ["", "-"].includes(cell.text);
  if (!a || !b || isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b));
  const order =
    a.number !== null && b.number !== null
      ? a.number - b.number
      : a.text.localeCompare(b.text, "en", { numeric: true });
  return isDescending ? -order : order;
}

export function OfferList({ comparison, offers }: { comparison: Comparison; offers: Spec[] }) {
  const [order, setOrder] = useState<Order>({ label: "Rank", isDescending: false });
  const [words, setWords] = useState("");
  const [verdict, setVerdict] = useState("");
  const sizes = comparison.is_short ? [] : comparison.rows.filter((row) => SIZES.includes(row.label));
  const columns = comparison.list.toSpliced(-1, 0, ...sizes);
  const cells = columns.find((column) => column.label === order.label)?.cells ?? [];
  const textOf = (at: number) => columns.map((column) => column.cells[at]?.text.toLowerCase()).join("\n");
  const lines = offers
    .map((offer, at) => ({ offer, at }))
    .filter(({ offer, at }) => ["", offer.verdict].includes(verdict) && textOf(at).includes(words.trim().toLowerCase()))
    .sort((a, b) => compare(cells[a.at], cells[b.at], order.isDescending));
  const direction = order.isDescending ? "descending" : "ascending";
  const sortBy = (label: string) => setOrder({ label, isDescending: label === order.label && !order.isDescending });
  return (
    <>
      {offers.length > 2 && (
        <div class="terms">
          <label>
            Find
            <input type="search" value={words} onInput={(event) => setWords(event.currentTarget.value)} />
          </label>
          <label>
            Show
            <select value={verdict} onChange={(event) => setVerdict(event.currentTarget.value)}>
              <option value="">every verdict</option>
              {[...new Set(offers.map((offer) => offer.verdict))].map((it) => (
                <option key={it}>{it}</option>
              ))}
            </select>
          </label>
          <span aria-live="polite">
            {lines.length} of {offers.length} offers
          </span>
        </div>
      )}
      <div class="card scrolls">
        <table class="offer-list" aria-label="Offers">
          <thead>
            <tr>
              {columns.map(({ label, role }) => (
                <th key={label} scope="col" data-role={role} aria-sort={label === order.label ? direction : undefined}>
                  <button type="button" class="link" onClick={() => sortBy(label)}>
                    {label}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines.map(({ offer, at }) => (
              <tr key={offer.file}>
                {columns.map((column) => (
                  <Entry key={column.label} column={column} cell={column.cells[at]} offer={offer} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

function Entry({ column, cell, offer }: { column: Row; cell: Cell | undefined; offer: Spec }) {
  if (column.label === "Offer") {
    return (
      <th scope="row">
        <button type="button" class="link" onClick={() => show(offer.file)}>
          {cell?.text}
        </button>
      </th>
    );
  }
  const isVerdict = column.role === "verdict";
  return (
    <td data-role={column.role} class={cell?.result && !isVerdict ? `outcome ${lookOf(cell.result).tone}` : ""}>
      {isVerdict ? <Badge standing={offer.verdict} isTrial={offer.isTrial} /> : cell?.text}
    </td>
  );
}
