import { useEffect, useState } from "preact/hooks";
import { useCell } from "../state/cell.js";
import { languageOf } from "../state/model.js";
import { Icon } from "../views/controls/icon.js";
import { ResultView } from "../views/result/result-view.js";
import { TimelineControls } from "../views/timeline/timeline-controls.js";
import { ViewPane } from "../views/view-pane.js";
import type { Desk } from "./desk.js";
import { Header } from "./header.js";
import { SourcePane } from "./source-pane.js";
import { Splitter } from "./splitter.js";

function Notices({ desk }: { desk: Desk }) {
  const { notices } = useCell(desk);
  return (
    <>
      {notices.map((notice) => (
        <div key={notice} class="notice" role="alert">
          <Icon name="warning" />
          <p>{notice}</p>
          <button type="button" class="rc-button rc-small" onClick={() => desk.dismiss(notice)}>
            Dismiss
          </button>
        </div>
      ))}
    </>
  );
}

/** Files dropped anywhere are opened; dragged text is left to the editor. */
function DropTarget({ desk }: { desk: Desk }) {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent) => {
      const { type, dataTransfer, relatedTarget } = event;
      if (!dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      setOver(type === "dragover" || (type === "dragleave" && relatedTarget !== null));
      if (type === "drop") void desk.openFiles([...dataTransfer.files]);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [desk]);
  return over ? <div class="drop-target">Drop to open</div> : null;
}

/** Whole files of Scheme have longer lines than the small languages' programs. */
function ColumnSplitter({ desk }: { desk: Desk }) {
  const initial = languageOf(useCell(desk.store))?.takesFiles ? 47 : 41;
  return <Splitter name="Editor width" orientation="vertical" variable="--editor-width" initial={initial} />;
}

export function Playground({ desk }: { desk: Desk }) {
  const { store } = desk;
  return (
    <>
      <Header desk={desk} />
      <main>
        <Notices desk={desk} />
        <div class="columns">
          <div class="card program-card">
            <SourcePane desk={desk} />
            <Splitter name="Editor height" orientation="horizontal" variable="--editor-height" initial={72} />
            <ResultView store={store} />
          </div>
          <ColumnSplitter desk={desk} />
          <div class="card picture-card">
            <ViewPane store={store} />
            <TimelineControls store={store} />
          </div>
        </div>
        <DropTarget desk={desk} />
      </main>
    </>
  );
}
