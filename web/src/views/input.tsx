// One value of a spec, with what it means and what is wrong with it.

import { useId } from "preact/hooks";
import { edit } from "../actions";
import type { Field, Finding, Input, Trial } from "../protocol";
import { lookOf } from "./badge";
import { useDraft } from "./draft";
import { placeId } from "./go-to";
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
  const clear = () => edit(form.file, field.path, null);
  // A free key or a table's name is in the form only while it is stated, so it is cleared when the user leaves it.
  const goesWhenEmpty = field.description === "" || field.path.at(-1) === "file";
  const draft = useDraft<HTMLInputElement & HTMLSelectElement>(field.value, (text) => {
    const value = field.kind === "words" ? words(text) : text.trim();
    if (value.length > 0) edit(form.file, field.path, value);
    else if (!goesWhenEmpty) clear();
  });
  const onChange = () => {
    if (goesWhenEmpty && draft.ref.current?.value.trim() === "") clear();
  };
  const shared = {
    id,
    name: field.path.join("."),
    "data-place": field.place && placeId(field.place),
    "aria-describedby": `${id}-about`,
    onChange,
    ...draft,
  };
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
        {field.demand && <p class="aside">Demanded: {field.demand}</p>}
        {trial && (
          <p class="remark trial">
            <Icon name="flask" />
            On trial: {trial.value}
          </p>
        )}
        {finding && <Remark finding={finding} />}
        {field.kind === "stray" && !form.isReadOnly && (
          <Button look="quiet" icon="cross" onClick={clear}>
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
