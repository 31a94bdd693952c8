import { useState } from "preact/hooks";
import { Button, Dialog } from "./parts";

/** The text of THIRD-PARTY-NOTICES.txt, which the bundler puts in. */
declare const NOTICES: string;

export function Licences() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button look="quiet" onClick={() => setOpen(true)}>
        Licences
      </Button>
      {isOpen && (
        <Dialog title="Licences" onClose={() => setOpen(false)}>
          <textarea class="source" aria-label="Third-party notices" readOnly value={NOTICES} />
          <div class="actions">
            <Button onClick={() => setOpen(false)}>Close</Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
