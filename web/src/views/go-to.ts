// From a finding's quote to the same place in the editor beside it.

import type { Place } from "../protocol";

export function placeId({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

export function goTo(place: Place): void {
  const control = document.querySelector<HTMLElement>(`[data-place="${CSS.escape(placeId(place))}"]`);
  const box = document.querySelector<HTMLTextAreaElement>(".editor > textarea");
  if (box) {
    const lines = box.value.split("\n");
    const start = lines.slice(0, place.line - 1).reduce((length, line) => length + line.length + 1, 0);
    box.setSelectionRange(start, start + (lines[place.line - 1]?.length ?? 0));
  }
  (control ?? box)?.focus();
}
