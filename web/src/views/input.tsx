// One value of a spec, with what it means and what is wrong with it.

import { useId } from "preact/hooks";
import { edit } from "../actions";
import type { Field, Finding, Input, Trial } from "../protocol";
import { lookOf } from "./badge";
import { useDraft } from "./draft";
import { Icon } from "./icon";
import { Button, Prose } from "./parts";

/** What all the fields of one form share. */
export interface Form {
  file: string;
  isReadOnly: boolean;
  findings: Finding[];
  trials: Trial[];
}

export function words(text: string): string[] {
  return text.split(",").flatMap((word) => word.trim() || []);
}

/** The gravest finding that points at this field. */
export function findingAt(field: Field, form: Form): Finding | undefined {
  const here = field.place;
  return form.findings.find(({ excerpts }) =>
    excerpts.some(({ place }) => place.file === here?.file && place.line === here.line && place.column === here.column),
  );
}

export function InputRow({ field, form }: { field: Field<Input>; form: Form }) {
  const id = useId();
  const finding = findingAt(field, form);
  const trial = form.trials.find(({ file, key }) => file === form.file && key === field.path.join("."));
  const draft = useDraft<HTMLInputElement & HTMLSelectElement>(field.value, (text) => {
    const value = field.kind === "words" ? words(text) : text.trim();
    edit(form.file, field.path, value.length > 0 ? value : null);
  });
  const shared = { id, name: field.path.join("."), "aria-describedby": `${id}-about`, ...draft };
  return (
    <div class="field">
      <label for={id}>{field.label}</label>
      {field.kind === "choice" ? (
        <select {...shared} disabled={form.isReadOnly}>
          <option value="">Not stated</option>
          {field.choices.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...shared}
          readOnly={form.isReadOnly || field.kind === "stray"}
          aria-invalid={finding?.standing === "invalid"}
          placeholder={placeholder(field)}
          autocomplete="off"
          spellcheck={false}
        />
      )}
      <div id={`${id}-about`} class="about">
        {field.demand && <p class="aside">The tender demands {field.demand}</p>}
        {trial && (
          <p class="remark trial">
            <Icon name="flask" />
            On trial: {trial.value}
          </p>
        )}
        {finding && <Remark finding={finding} />}
        {field.kind === "stray" && !form.isReadOnly && (
          <Button look="quiet" icon="cross" onClick={() => edit(form.file, field.path, null)}>
            Remove
          </Button>
        )}
        <p class="aside meaning">
          <Prose text={field.description} />
        </p>
      </div>
    </div>
  );
}

function placeholder(field: Input): string {
  if (field.kind === "words") return "With commas between";
  return field.kind === "text" && field.unit ? `With unit, e.g. ${field.unit}` : "";
}

export function Remark({ finding }: { finding: Finding }) {
  const { tone, icon } = lookOf(finding.standing);
  return (
    <p class={`remark ${tone}`}>
      <Icon name={icon} />
      <span>
        <Prose text={finding.standing === "invalid" ? finding.message : `${finding.title}: ${finding.standing}`} />
      </span>
    </p>
  );
}
