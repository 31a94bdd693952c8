import { render } from "preact";
import { addFiles } from "./actions";
import { dropped } from "./disk";
import { hasUnsavedEdits, onChange, recheck, state } from "./store";
import { App } from "./views/app";

const root = document.getElementById("app") ?? document.body;
root.replaceChildren();

// Several changes in one turn are drawn once.
let isDue = false;
onChange(() => {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    render(<App state={state} />, root);
  });
});

addEventListener("beforeunload", (event) => {
  if (hasUnsavedEdits() || state.tasks > 0) event.preventDefault();
});

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes("Files") ?? false;
}

addEventListener("dragover", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  document.body.classList.add("is-drop-target");
});
addEventListener("dragleave", (event) => {
  if (event.relatedTarget === null) document.body.classList.remove("is-drop-target");
});
addEventListener("drop", (event) => {
  if (!event.dataTransfer || !carriesFiles(event)) return;
  event.preventDefault();
  document.body.classList.remove("is-drop-target");
  addFiles(dropped(event.dataTransfer, state.files.size === 0));
});

// With no files this only loads the library and its rules, while the user reads.
recheck();
