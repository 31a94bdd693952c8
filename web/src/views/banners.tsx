// What needs the user's attention, whichever view is shown.

import { addFiles, endTrials, supplyFrom } from "../actions";
import { choose } from "../disk";
import { baseName } from "../names";
import type { Overview, Trial } from "../protocol";
import { kindOf, recheck, type State, update } from "../store";
import { FindingCard } from "./findings";
import { Icon } from "./icon";
import { Button, Prose } from "./parts";

export function Banners({ state }: { state: State }) {
  const { message, overview, trials } = state;
  // The tender's own view lists what is wrong with it.
  const showsRefusal = !overview?.specs.some((spec) => spec.file === state.shown);
  return (
    <>
      {message && <Message {...message} />}
      {overview?.missing.map((name) => (
        <Missing key={name} name={name} overview={overview} />
      ))}
      {[...state.files].map(
        ([name, { cameAs }]) =>
          cameAs &&
          kindOf(cameAs, state) === "table" &&
          kindOf(name, state) === "other" && <Namesake key={name} name={name} cameAs={cameAs} />,
      )}
      {showsRefusal && overview?.refusal.map((finding) => <FindingCard key={finding.message} finding={finding} />)}
      {trials.length > 0 && (
        <div class="banner trial" role="status">
          <Icon name="flask" />
          <p>
            <strong>Trial.</strong> {inWords(trials)} No file is changed, and nothing that you save includes it.
          </p>
          <Button onClick={endTrials}>End the trial</Button>
        </div>
      )}
    </>
  );
}

function inWords(trials: Trial[]): string {
  const sentence = (file: string) => {
    const values = trials.filter((trial) => trial.file === file).map((trial) => `${trial.label} ${trial.value}`);
    return `${file} is taken with ${values.join(", ")}.`;
  };
  return [...new Set(trials.map((trial) => trial.file))].map(sentence).join(" ");
}

function Message({ text, isCrash }: { text: string; isCrash: boolean }) {
  return (
    <div class="banner bad" role="alert">
      <Icon name="alert" />
      {isCrash ? (
        <p>
          <strong>slewcheck has met a fault of its own.</strong> Your files and edits are all still here, and can be
          saved. <code>{text}</code>
        </p>
      ) : (
        <p>
          <Prose text={text} />
        </p>
      )}
      {isCrash && <Button onClick={() => recheck({ message: null })}>Check again</Button>}
      <Button look="quiet" icon="cross" label="Dismiss" onClick={() => update({ message: null })} />
    </div>
  );
}

/** Two suppliers' tables may have one name, and then one offer is judged on the other's. */
function Namesake({ name, cameAs }: { name: string; cameAs: string }) {
  return (
    <div class="banner doubt" role="status">
      <Icon name="alert" />
      <p>
        <strong>The second {cameAs} is not used.</strong> Every spec that names {cameAs} is judged on the first. The
        second is open as {name}: type that name into the spec that it belongs to, or close it.
      </p>
    </div>
  );
}

/** An open file of the same name is offered and never just taken: it may be another supplier's. */
function Missing({ name, overview }: { name: string; overview: Overview }) {
  const isFolder = !baseName(name).includes(".");
  const placed = (given: string) => (isFolder ? `${name}/${baseName(given)}` : name);
  const likely = overview.files.filter((file) =>
    isFolder ? file.kind === "pack" : baseName(file.name).toLowerCase() === baseName(name).toLowerCase(),
  );
  const supply = async () => addFiles((await choose(isFolder)).map((file) => ({ ...file, name: placed(file.name) })));
  return (
    <div class="banner doubt" role="status">
      <Icon name="query" />
      <p>
        <strong>{name} is needed.</strong> One of your files refers to it, and it is not open yet.
      </p>
      {likely.map((file) => (
        <Button key={file.name} onClick={() => supplyFrom(file.name, placed(file.name), file.kind === "pack")}>
          Use {file.name}
        </Button>
      ))}
      <Button icon="open" onClick={supply}>
        {isFolder ? "Choose its files" : `Choose ${baseName(name)}`}
      </Button>
    </div>
  );
}
