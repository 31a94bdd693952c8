import { edit, tryOut } from "../actions";
import type { Criterion, Excerpt, Finding, Spec, Trial } from "../protocol";
import { Badge, lookOf } from "./badge";
import { goTo } from "./go-to";
import { Button, Notes, Prose } from "./parts";

export function Findings({ spec, notes }: { spec: Spec; notes: string[] }) {
  return (
    <>
      {spec.findings.map((finding, at) => (
        <FindingCard key={`${finding.rule} ${at}`} finding={finding} editing={spec.file} />
      ))}
      {spec.criteria.length > 0 && <Criteria rows={spec.criteria} />}
      <Notes title="Notes" lines={notes} />
      <Notes title="Assumed" lines={spec.assumptions} />
    </>
  );
}

/** `editing` is the file in the editor beside it, if there is one. */
export function FindingCard({ finding, editing }: { finding: Finding; editing?: string }) {
  return (
    <article class={`card finding ${lookOf(finding.standing).tone}`}>
      <header>
        <Badge standing={finding.standing} />
        <h2>{finding.title}</h2>
        <small>{finding.rule}</small>
      </header>
      <p>
        <Prose text={finding.message} />
      </p>
      {finding.excerpts.map((excerpt) => (
        <Quote key={JSON.stringify(excerpt)} excerpt={excerpt} isLinked={excerpt.place.file === editing} />
      ))}
      {finding.notes.map((note) => (
        <p key={note} class="note">
          <Prose text={note} />
        </p>
      ))}
      {finding.suggestions.length > 0 && (
        <div class="actions">
          {finding.suggestions.map((trials) => {
            const text = inShort(trials);
            return (
              <Button key={text} icon="flask" onClick={() => tryOut(trials)}>
                Try {text}
              </Button>
            );
          })}
        </div>
      )}
      {finding.answers.length > 0 && (
        <div class="actions">
          {finding.answers.map(({ file, key, label, value }) => (
            <Button key={value} onClick={() => edit(file, key.split("."), value)}>
              Write “{label}: {value}” in {file}
            </Button>
          ))}
        </div>
      )}
    </article>
  );
}

/** The finding lists every value of a large suggestion already. */
function inShort(trials: Trial[]): string {
  const values = trials.map((trial) => `${trial.label} ${trial.value}`);
  return values.length > 2 ? `${values[0]}, with the ${values.length - 1} other changes` : values.join(", ");
}

function Quote({ excerpt, isLinked }: { excerpt: Excerpt; isLinked: boolean }) {
  const { place, before, marked, after, label } = excerpt;
  const where = `${place.file}, ${place.cell ? `cell ${place.cell}` : `line ${place.line}`}`;
  return (
    <figure class="excerpt">
      <code>
        {before}
        <mark>{marked}</mark>
        {after}
      </code>
      <figcaption>
        {isLinked ? (
          <button type="button" class="link" onClick={() => goTo(place)}>
            {where}
          </button>
        ) : (
          where
        )}
        {label && `: ${label}`}
      </figcaption>
    </figure>
  );
}

function Criteria({ rows }: { rows: Criterion[] }) {
  return (
    <div class="card scrolls">
      <table class="criteria">
        <thead>
          <tr>
            <th scope="col">Criterion</th>
            <th scope="col" class="number">
              Value
            </th>
            <th scope="col" class="number">
              Limit
            </th>
            <th scope="col" class="number">
              Margin
            </th>
            <th scope="col">Result</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.name}>
              <th scope="row">{row.name}</th>
              <td class="number">{row.value}</td>
              <td class="number">{row.limit}</td>
              <td class="number">{row.margin}</td>
              <td>
                <Badge standing={row.standing} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
