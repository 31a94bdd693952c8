import { addFiles, closeAll } from "../actions";
import { choose } from "../disk";
import type { Question, State } from "../store";
import { Banners } from "./banners";
import { ComparisonView } from "./comparison";
import { FileView } from "./file";
import { Icon, Logo } from "./icon";
import { Button, Dialog } from "./parts";
import { Sidebar } from "./sidebar";
import { Welcome } from "./welcome";

export function App({ state }: { state: State }) {
  const isEmpty = state.files.size === 0;
  const isBusy = !state.question && (state.isChecking || state.tasks > 0);
  return (
    <>
      <header class="top">
        <span class="brand">
          <Logo />
          slewcheck <small>{state.overview?.version}</small>
        </span>
        <span class="privacy">
          <Icon name="lock" />
          Nothing leaves this computer
        </span>
        <span class="working" role="status">
          {isBusy && <span>Working…</span>}
        </span>
        {!isEmpty && (
          <>
            <Button onClick={closeAll}>Close all</Button>
            <Button icon="open" onClick={() => choose(true).then(addFiles)}>
              Add files
            </Button>
          </>
        )}
      </header>
      <div class={isEmpty ? "start" : "workspace"}>
        {!isEmpty && <Sidebar state={state} />}
        <main aria-busy={isBusy} class={state.isChecking ? "is-stale" : ""}>
          <Banners state={state} />
          {isEmpty ? <Welcome /> : <Shown state={state} />}
        </main>
      </div>
      {state.question && <QuestionDialog key={state.question.text} question={state.question} />}
    </>
  );
}

function Shown({ state }: { state: State }) {
  if (state.shown === null) return <ComparisonView state={state} />;
  return <FileView key={state.shown} file={state.shown} state={state} />;
}

function QuestionDialog({ question: { text, answers, resolve } }: { question: Question }) {
  const safe = answers.at(-1) ?? "";
  return (
    <Dialog title={text} onClose={() => resolve(safe)}>
      <div class="actions">
        {answers.map((answer) => (
          <button type="button" class="button" key={answer} autofocus={answer === safe} onClick={() => resolve(answer)}>
            {answer}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
