import { useEffect, useState } from "preact/hooks";
import { encodeLink, type Snapshot } from "../../bindings/links/index.js";
import { ShareButton } from "../links/share.js";
import { linkAddress } from "../links/snippets.js";
import { languageOf } from "../state/model.js";
import { type Store, useStore } from "../state/store.js";
import { LanguageSelect } from "../views/controls/language-select.js";
import { RunButtons } from "../views/controls/run-buttons.js";

/** A link stands alone, so the prelude becomes the start of its source. The steps are the same. */
function wholeSnapshot(store: Store): Snapshot {
  const { prelude, ...snapshot } = store.snapshot;
  return prelude ? { ...snapshot, source: `${prelude}\n\n${snapshot.source}` } : snapshot;
}

function PlaygroundLink({ store, playground }: { store: Store; playground: URL }) {
  const { program, view, compare, diagram, target, recording } = useStore(store);
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    let current = true;
    encodeLink(wholeSnapshot(store)).then(
      (fragment) => current && setAddress(linkAddress(playground, fragment)),
      () => current && setAddress(undefined),
    );
    return () => {
      current = false;
    };
  }, [program, view, compare, diagram, target, recording?.run]);
  return address ? (
    <a class="rc-button rc-quiet rc-small" href={address} target="_blank" rel="noopener">
      Open in playground
    </a>
  ) : null;
}

/** The switches that differ from the defaults, without which a reader could not know the rules. */
function Switches({ store }: { store: Store }) {
  const { catalog, program } = useStore(store);
  return (
    <>
      {catalog?.switches.map(({ id, name, values }) => {
        const value = values.slice(1).find((candidate) => candidate.id === program.options?.[id]);
        return (
          value && (
            <span key={id} class="rc-widget-switch" title={value.meaning}>
              {name}: {value.name}
            </span>
          )
        );
      })}
    </>
  );
}

/** Stands in for the bar while nothing may be run. */
export function Caption({ store }: { store: Store }) {
  const model = useStore(store);
  return (
    <div class="rc-toolbar rc-widget-bar">
      <strong>Predict</strong>
      <span class="rc-muted">{languageOf(model)?.name}</span>
      <Switches store={store} />
    </div>
  );
}

type BarProps = { store: Store; readOnly: boolean; playground: URL | undefined; onReset(): void };

export function Bar({ store, readOnly, playground, onReset }: BarProps) {
  return (
    <div class="rc-toolbar rc-widget-bar">
      <RunButtons store={store} />
      <fieldset disabled={readOnly} role="none">
        <LanguageSelect store={store} />
      </fieldset>
      <Switches store={store} />
      <div class="rc-widget-actions">
        <button type="button" class="rc-button rc-quiet rc-small" onClick={onReset}>
          Reset
        </button>
        {playground && (
          <>
            <ShareButton class="rc-quiet rc-small" site={playground} snapshot={() => wholeSnapshot(store)} />
            <PlaygroundLink store={store} playground={playground} />
          </>
        )}
      </div>
    </div>
  );
}
