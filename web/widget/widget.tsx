import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Catalog } from "../../bindings/api/types/catalog.js";
import { CodeEditor } from "../editor/code-editor.js";
import { EditorStatus } from "../editor/editor-status.js";
import { FileTabs } from "../editor/file-tabs.js";
import type { Client } from "../engine/client.js";
import { languageOf, textOf } from "../state/model.js";
import { type Store, useStore } from "../state/store.js";
import { ResultView } from "../views/result/result-view.js";
import { handleKeys } from "../views/timeline/keys.js";
import { TimelineControls } from "../views/timeline/timeline-controls.js";
import { ViewPane } from "../views/view-pane.js";
import { Bar, Caption } from "./bar.js";
import { Answer, type Guess, Question } from "./prediction.js";
import type { Settings } from "./settings.js";

/** What the widgets of a page share. */
export type Services = { client: Client; catalog: Catalog; playground: URL | undefined };

type Props = { store: Store; settings: Settings; services: Services };

function Code({ store, readOnly }: { store: Store; readOnly: boolean }) {
  const model = useStore(store);
  const { prelude, files } = model.program;
  const language = languageOf(model);
  const showsBindings =
    language?.bindings && (language.family === "lex" || model.program.bindings !== undefined);
  return (
    <>
      {prelude && (
        <details class="rc-widget-prelude">
          <summary>Uses earlier definitions</summary>
          <pre class="rc-code">{prelude}</pre>
        </details>
      )}
      {files && <FileTabs store={store} readOnly />}
      <div class="rc-widget-code" data-printed={textOf(model, model.file)}>
        <CodeEditor store={store} grows readOnly={readOnly} />
      </div>
      {showsBindings && (
        <div class="rc-widget-bindings">
          <span class="rc-label">{language.bindings?.label}</span>
          <CodeEditor store={store} bindings grows readOnly={readOnly} monaco="never" />
        </div>
      )}
    </>
  );
}

/** The result never shrinks while its run is stepped through, which would move the buttons from under the pointer. */
function SteadyResult({ store, prompt }: { store: Store; prompt: boolean }) {
  const { recording } = useStore(store);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { current } = box;
    if (!current) return;
    current.style.minHeight = "";
    const frame = requestAnimationFrame(() => {
      current.style.minHeight = `${current.offsetHeight}px`;
    });
    return () => cancelAnimationFrame(frame);
  }, [recording?.run]);
  return (
    <div class="rc-widget-result" ref={box}>
      <ResultView store={store} prompt={prompt} />
    </div>
  );
}

function Outcome({ store, pictured, prompt }: { store: Store; pictured: boolean; prompt: boolean }) {
  const { recording } = useStore(store);
  return (
    <>
      <EditorStatus store={store} />
      <SteadyResult store={store} prompt={prompt} />
      <div class={`rc-widget-timeline ${recording ? "" : "rc-widget-unrun"}`}>
        <TimelineControls store={store} />
      </div>
      {pictured && recording && (
        <div class="rc-widget-view">
          <ViewPane store={store} />
        </div>
      )}
    </>
  );
}

export function Widget({ store, settings, services }: Props) {
  const { snapshot, readOnly, predict, problem } = settings;
  const [guess, setGuess] = useState<Guess>();
  const asking = predict !== undefined && !guess;
  const { view } = useStore(store);
  // A widget that names a picture or a step is a figure, and draws itself.
  const figure = snapshot.step !== undefined || (snapshot.view ?? "none") !== "none";
  const reset = () => void store.load(snapshot, { run: figure || !!snapshot.entries || guess !== undefined });
  // Even reading the program could give the answer away, by underlining an error.
  useLayoutEffect(() => void (asking || reset()), [asking]);

  const compare = (options: Record<string, string>) =>
    void store.load({ ...snapshot, view: "compare", compare: options, step: undefined });

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the controls inside
    <div class="rc-widget-frame" onKeyDown={(event) => asking || handleKeys(store, event)}>
      {asking ? (
        <Caption store={store} />
      ) : (
        <Bar store={store} readOnly={readOnly} playground={services.playground} onReset={reset} />
      )}
      {problem && <p class="rc-widget-problem">{problem}</p>}
      <Code store={store} readOnly={readOnly || asking} />
      {guess && <Answer guess={guess} onCompare={compare} />}
      {asking ? (
        <Question store={store} question={predict} onAnswered={setGuess} />
      ) : (
        <Outcome store={store} pictured={view !== "none"} prompt={settings.prompt} />
      )}
    </div>
  );
}
