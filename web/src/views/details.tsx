import type { LoadTable } from "../protocol";

function titleOf(svg: string): string {
  const title = /<title>.*?<\/title>/s.exec(svg)?.[0] ?? "<title>Plot</title>";
  return new DOMParser().parseFromString(title, "text/xml").documentElement.textContent ?? "";
}

/** As images, in which nothing can run. */
export function Plots({ plots }: { plots: string[] }) {
  if (plots.length === 0)
    return <p class="card empty aside">There is nothing to plot until the offer can be calculated.</p>;
  return (
    <>
      {plots.map((svg, at) => (
        <img key={at} class="card plot" alt={titleOf(svg)} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
      ))}
    </>
  );
}

/** So that the user sees how a table was understood. */
export function Loads({ tables }: { tables: LoadTable[] }) {
  if (tables.length === 0) return <p class="card empty aside">The load cases are shown here once they can be read.</p>;
  return (
    <>
      {tables.map(({ title, rows: [header, ...rows], omitted }) => (
        <div key={title} class="card scrolls">
          <table class="loads">
            <caption>{title}</caption>
            <thead>
              <tr>
                {header?.map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row, at) => (
                <tr key={at}>
                  {row.map((cell, column) => (
                    <td key={header?.[column]}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          {omitted > 0 && <p class="aside more">And {omitted.toLocaleString("en")} more, which are all checked.</p>}
        </div>
      ))}
    </>
  );
}
