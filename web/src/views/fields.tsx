// The sections and lists of a spec's form.

import { useState } from "preact/hooks";
import { attachTable, edit, pasteTable } from "../actions";
import { choose } from "../disk";
import type { Field, Group } from "../protocol";
import { placeId } from "./go-to";
import { type Form, InputRow, words } from "./input";
import { Button, Dialog, Prose } from "./parts";

interface GroupProps {
  group: Field<Group>;
  form: Form;
}

export function Fields({ fields, form }: { fields: Field[]; form: Form }) {
  return (
    <>
      {fields.map((field) =>
        field.kind === "group" ? (
          <Section key={field.path.at(-1)} group={field} form={form} />
        ) : (
          <InputRow key={field.path.at(-1)} field={field} form={form} />
        ),
      )}
    </>
  );
}

/** What is stated starts open, and so does what every spec needs. A load case is long, so only a new one does. */
function startsOpen({ place, path, fields }: Field<Group>): boolean {
  if (path[0] === "loads" && path.length === 3) return fields.every((field) => field.place === null);
  return place !== null || ["bearing", "loads", "loads.duty_cycle", "loads.limit"].includes(path.join("."));
}

function Section({ group, form }: GroupProps) {
  const [isOpen, setOpen] = useState(startsOpen(group));
  const isItem = /^\d+$/.test(group.path.at(-1) ?? "");
  const next = [...group.path, String(group.fields.length + group.omitted)];
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary data-place={group.place && placeId(group.place)}>
        {group.label}
        {group.place === null && <small>Not stated</small>}
      </summary>
      {isOpen && group.description && (
        <p class="aside">
          <Prose text={group.description} />
        </p>
      )}
      {isOpen && <Fields fields={group.fields} form={form} />}
      {group.omitted > 0 && <p class="aside">And {group.omitted.toLocaleString("en")} more, which are all checked.</p>}
      {isOpen && !form.isReadOnly && (
        <div class="actions">
          {group.takesTable && <TableButtons group={group} form={form} />}
          {group.isList && group.omitted === 0 && (
            <Button icon="plus" label={`Add an entry to ${group.label}`} onClick={() => edit(form.file, next, {})}>
              Add an entry
            </Button>
          )}
          {isItem && (
            <Button
              look="quiet"
              icon="cross"
              label={`Remove ${group.label}`}
              onClick={() => edit(form.file, group.path, null)}
            >
              Remove
            </Button>
          )}
          {group.newKeys.length > 0 && <NewKey group={group} form={form} />}
        </div>
      )}
    </details>
  );
}

function TableButtons({ group, form }: GroupProps) {
  const [cells, setCells] = useState<string | null>(null);
  const accept = () => {
    if (cells?.trim()) pasteTable(form.file, group.path, cells);
    setCells(null);
  };
  const chooseFile = async () => attachTable(form.file, group.path, await choose(false));
  return (
    <>
      <Button icon="table" label={`Paste a table for ${group.label}`} onClick={() => setCells("")}>
        Paste a table
      </Button>
      <Button icon="open" label={`Choose a file for ${group.label}`} onClick={chooseFile}>
        Choose a file
      </Button>
      {cells !== null && (
        <Dialog title={`${group.label}: paste a table`} onClose={() => setCells(null)}>
          <p class="aside">
            Copy the cells in your spreadsheet with their headings, and paste them here. Give each unit in its heading,
            such as <code>moment [kNm]</code>.{group.place && " The table takes the place of the present entries."}
          </p>
          <textarea
            class="source"
            aria-label="Cells"
            wrap="off"
            spellcheck={false}
            onInput={(event) => setCells(event.currentTarget.value)}
          />
          <div class="actions">
            <Button onClick={() => setCells(null)}>Cancel</Button>
            <Button look="primary" onClick={accept}>
              Use this table
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}

/** For a section whose keys the user picks, as a tender's demands are. */
function NewKey({ group, form }: GroupProps) {
  const [key, setKey] = useState("");
  const [text, setText] = useState("");
  const chosen = group.newKeys.find((it) => it.key === key);
  const add = (event: Event) => {
    event.preventDefault();
    edit(form.file, [...group.path, key], chosen?.isList ? words(text) : text.trim());
    setKey("");
    setText("");
  };
  return (
    <form class="new-key" onSubmit={add}>
      <select
        aria-label={`Add to ${group.label}`}
        required
        value={key}
        onInput={(event) => setKey(event.currentTarget.value)}
      >
        <option value="">Choose what to add…</option>
        {group.newKeys.map((it) => (
          <option key={it.key} value={it.key}>
            {it.label}
          </option>
        ))}
      </select>
      <input
        aria-label="Its value"
        required
        placeholder={chosen?.isList ? "Choices, with commas between" : "Such as 1550-1650 mm, or min 260 HB"}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button type="submit" class="button">
        Add
      </button>
    </form>
  );
}
