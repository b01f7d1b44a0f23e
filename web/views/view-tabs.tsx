import { useEffect, useState } from "preact/hooks";
import type { Model } from "../state/model.js";
import type { Store } from "../state/store.js";
import { reportTrouble } from "../state/trouble.js";
import { Menu } from "./controls/menu.js";
import { Prose } from "./controls/prose.js";
import { moveAmongTabs } from "./controls/tabs.js";
import { views } from "./registry.js";
import { useRelevance } from "./use-relevance.js";
import type { View } from "./view.js";

/** Only a link or a widget can name a view together with a model that it does not draw. */
function mismatchOf({ view }: Model, current: View | undefined): string | undefined {
  const named = views.find(({ id }) => id === view);
  return named && named !== current
    ? `${named.name} needs the ${named.model} model, so ${current?.name} is shown instead.`
    : undefined;
}

/** A tab for the current view and for each that suits the program, and a menu of those that merely could be shown. */
export function ViewTabs({
  store,
  model,
  current,
}: {
  store: Store;
  model: Model;
  current: View | undefined;
}) {
  const relevances = useRelevance(store, model);
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => setRefusal(undefined), [model.program, model.target, current]);
  const choose = (view: View) => store.setView(view).then(setRefusal, (error) => reportTrouble(store, error));
  const tabs = views.filter((view) => view === current || relevances?.get(view) === "high");
  const more = views.filter((view) => view !== current && relevances?.get(view) === "low");
  const reason = refusal ?? mismatchOf(model, current);
  return (
    <>
      <div class="rc-view-head">
        <div class="rc-tabs" role="tablist" aria-label="Views" onKeyDown={moveAmongTabs}>
          {tabs.map((view) => (
            <button
              key={view.id}
              type="button"
              role="tab"
              aria-selected={view === current}
              tabIndex={view === current ? 0 : -1}
              title={view.meaning}
              onClick={() => choose(view)}
            >
              {view.name}
            </button>
          ))}
        </div>
        {more.length > 0 && (
          <Menu label="More" name="More views" class="rc-quiet" arrow>
            {more.map((view) => (
              <button key={view.id} type="button" class="rc-menu-item" onClick={() => choose(view)}>
                {view.name} <span class="rc-muted">{view.meaning}</span>
              </button>
            ))}
          </Menu>
        )}
      </div>
      {reason && (
        <p class="rc-view-refusal" role="alert">
          <Prose text={reason} />
        </p>
      )}
    </>
  );
}
