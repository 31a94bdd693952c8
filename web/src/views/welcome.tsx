import { addFiles, openExample, startSpec } from "../actions";
import { choose, chooseFolder } from "../disk";
import { Icon, type IconName } from "./icon";
import { Licences } from "./licences";
import { Button } from "./parts";

export function Welcome() {
  return (
    <div class="welcome">
      <h1>Check offers for pitch and yaw bearings</h1>
      <p class="lead">
        Set each offer against your loads and NREL’s guideline DG03. See which pass, why the others fail, and what to
        ask their suppliers for.
      </p>
      <section class="drop-zone">
        <Icon name="open" />
        <h2>Drop files or a folder here</h2>
        <p class="aside">
          A tender, its load tables, offers and filled forms, your config and rule packs. Or a report, to verify it.
        </p>
        <div class="actions">
          {" "}
          <Button look="primary" onClick={() => choose(true).then(addFiles)}>
            Choose files
          </Button>
          <Button onClick={() => chooseFolder().then(addFiles)}>Choose a folder</Button>
        </div>
      </section>
      <div class="ways">
        <Way icon="table" title="Open the example tender" onClick={openExample}>
          Three invented offers for a yaw bearing, side by side.
        </Way>
        <Way icon="page" title="Start a tender" onClick={() => startSpec(true)}>
          State your loads and demands, and get a form for suppliers.
        </Way>
        <Way icon="plus" title="Start an offer" onClick={() => startSpec(false)}>
          Type in a data sheet, and see the verdict as you go.
        </Way>
      </div>
      <p class="aside small-print">
        All calculation is done in this page, and the browser is told to refuse it any network. It keeps nothing once it
        is closed, so save what you change. A pass says that the stated figures meet the method; it does not certify a
        bearing. slewcheck is not affiliated with NREL.
      </p>
      <div>
        <Licences />
      </div>
    </div>
  );
}

function Way(props: { icon: IconName; title: string; onClick(): void; children: string }) {
  return (
    <button type="button" class="way" onClick={props.onClick}>
      <Icon name={props.icon} />
      <strong>{props.title}</strong>
      <span class="aside">{props.children}</span>
    </button>
  );
}
