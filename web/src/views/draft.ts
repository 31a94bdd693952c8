import { useEffect, useRef, useState } from "preact/hooks";

/** Props for a control that shows what the user types, while the file's `value` catches up. */
export function useDraft<Control extends HTMLElement & { value: string }>(value: string, send: (text: string) => void) {
  const ref = useRef<Control>(null);
  const [draft, setDraft] = useState<string | null>(null);
  // A new value from elsewhere ends the draft.
  useEffect(() => {
    if (document.activeElement !== ref.current) setDraft(null);
  }, [value]);
  const onInput = () => {
    const text = ref.current?.value ?? "";
    setDraft(text);
    send(text);
  };
  return { ref, value: draft ?? value, onInput };
}
