// A file to change: as a form that the library draws from the schema, or as text.

import { useState } from "preact/hooks";
import { editText, transcribe } from "../actions";
import type { Spec } from "../protocol";
import type { State } from "../store";
import { useDraft } from "./draft";
import { Fields } from "./fields";
import { Button, Switch } from "./parts";

export function Editor({ file, spec, state }: { file: string; spec: Spec | undefined; state: State }) {
  const [chosen, choose] = useState<"Form" | "Text" | null>(null);
  if (state.sheet?.file !== file) return null;
  const { fields, text, isReadOnly, content } = state.sheet;
  const isBehind = state.tasks > 0 || content !== state.files.get(file)?.content;
  const form = { file, isReadOnly, findings: spec?.findings ?? [], trials: state.trials };
  const showsForm = fields !== null && (chosen !== "Text" || text === null);
  return (
    <section class="editor" aria-label="Values">
      {fields && text !== null && (
        <Switch<"Form" | "Text"> names={["Form", "Text"]} chosen={chosen ?? "Form"} onChoose={choose} />
      )}
      {fields && isReadOnly && (
        <div class="banner plain">
          <p>{spec?.table ? "A table of offers" : "A supplier’s form"} is left as it came.</p>
          <Button onClick={() => transcribe(file)}>Edit a copy</Button>
        </div>
      )}
      {showsForm && (
        <div class="card form">
          <Fields fields={fields} form={form} />
        </div>
      )}
      {!showsForm && text !== null && (
        <Text file={file} text={text} isBehind={isBehind} onEdit={() => choose("Text")} />
      )}
      {!showsForm && text === null && (
        <p class="card empty aside">
          This file is not text, or is too long to change here. Change it in its own program, and drop it here again.
        </p>
      )}
    </section>
  );
}

/** `isBehind` says that `text` lacks the latest change, which typing into it would undo unless it was typed here. */
function Text({ file, text, isBehind, onEdit }: { file: string; text: string; isBehind: boolean; onEdit(): void }) {
  const [hasTyped, setTyped] = useState(false);
  const draft = useDraft<HTMLTextAreaElement>(text, (changed) => {
    setTyped(true);
    onEdit();
    editText(file, changed);
  });
  return (
    <textarea
      readOnly={isBehind && !hasTyped}
      class="card source"
      aria-label={`Text of ${file}`}
      spellcheck={false}
      wrap="off"
      {...draft}
    />
  );
}
