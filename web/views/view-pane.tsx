import type { ComponentChildren } from "preact";
import { useErrorBoundary, useMemo } from "preact/hooks";
import { freshRecording, type Model } from "../state/model.js";
import { type Store, useStore, viewOf } from "../state/store.js";
import { moveAmongTabs } from "./controls/tabs.js";
import { LexView } from "./lex/lex-view.js";
import { views } from "./registry.js";
import type { View, ViewProps } from "./view.js";

/** A fault in one view must not take the editor and its text down with it. */
function Guard({ children }: { children: ComponentChildren }) {
  const [error, retry] = useErrorBoundary();
  if (!error) return <>{children}</>;
  return (
    <p class="rc-empty" role="alert">
      This view could not be drawn: {String(error)}{" "}
      <button type="button" class="rc-link" onClick={retry}>
        Draw it again
      </button>
    </p>
  );
}

function refusalOf({ refusals }: Model, { model }: View): string | undefined {
  return model && refusals.model?.[model];
}

function Tabs({ store, model, current }: { store: Store; model: Model; current: View | undefined }) {
  return (
    <div class="rc-view-head">
      <div class="rc-tabs" role="tablist" aria-label="Views" onKeyDown={moveAmongTabs}>
        {views.map((view) => {
          const refusal = view === current ? undefined : refusalOf(model, view);
          return (
            <button
              key={view.id}
              type="button"
              role="tab"
              aria-selected={view === current}
              aria-disabled={refusal !== undefined}
              tabIndex={view === current ? 0 : -1}
              title={refusal ?? view.meaning}
              onClick={() => refusal ?? store.setView(view)}
            >
              {view.name}
            </button>
          );
        })}
      </div>
      <p class="rc-view-meaning">{current?.meaning}</p>
    </div>
  );
}

function Picture({ store, model, view }: { store: Store; model: Model; view: View }) {
  const { recording, catalog, compare, analysis } = model;
  const hoveredRange = freshRecording(model) && model.hovered;
  const actions = useMemo<Pick<ViewProps, "onSeek" | "onHighlight" | "onCompare">>(
    () => ({
      onSeek: (step) => void store.timeline.seek(step),
      onHighlight: (range) => store.hover(range),
      onCompare: (other, own) => {
        store.update({ compare: other });
        if (own) void store.setOptions(own);
      },
    }),
    [store],
  );
  const lex = view.id === "environment" ? analysis?.lex : undefined;
  // Between choosing a view and its run, the recording may still be of the other model.
  const suits = !view.model || view.model === (recording?.program.options?.model ?? views[0]?.model);
  // The same element as last time spares the view a redraw at each keystroke and progress report.
  return useMemo(() => {
    if (lex) return <LexView report={lex} />;
    if (!recording || !catalog || !suits)
      return <p class="rc-empty">The picture appears once the program has run.</p>;
    const { program, run, result, length, state } = recording;
    const props = { program, run, result, length, state, catalog, compare, hoveredRange, ...actions };
    return <view.component {...props} step={state.step} client={store.client} />;
  }, [lex, view, recording, catalog, compare, hoveredRange, suits, actions]);
}

/** The chosen view in its region, under a row of tabs unless `tabs` is false. */
export function ViewPane({ store, tabs = true }: { store: Store; tabs?: boolean }) {
  const model = useStore(store);
  const view = viewOf(model);
  return (
    <div class="rc-view-pane">
      {tabs && <Tabs store={store} model={model} current={view} />}
      <section class="rc-view" aria-label={!view || view.id === "environment" ? "Environment" : view.name}>
        {view && (
          <Guard key={`${view.id}/${model.generation}`}>
            <Picture store={store} model={model} view={view} />
          </Guard>
        )}
      </section>
    </div>
  );
}
