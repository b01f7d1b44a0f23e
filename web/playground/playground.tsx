import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useCell } from "../state/cell.js";
import { Icon } from "../views/controls/icon.js";
import { ResultView } from "../views/result/result-view.js";
import { TimelineControls } from "../views/timeline/timeline-controls.js";
import { ViewPane } from "../views/view-pane.js";
import type { Desk } from "./desk.js";
import { Header } from "./header.js";
import { useRoom } from "./room.js";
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

function Panes({ desk, children }: { desk: Desk; children: ComponentChildren }) {
  const panes = useRef<HTMLDivElement>(null);
  useRoom(desk.store, panes);
  return (
    <div class="columns" ref={panes}>
      {children}
    </div>
  );
}

export function Playground({ desk }: { desk: Desk }) {
  const { store } = desk;
  return (
    <>
      <Header desk={desk} />
      <main>
        <Notices desk={desk} />
        <Panes desk={desk}>
          <div class="card program-card">
            <SourcePane desk={desk} />
            <Splitter name="Editor height" orientation="horizontal" variable="--editor-height" />
            <ResultView store={store} />
          </div>
          <Splitter name="Editor width" orientation="vertical" variable="--editor-width" />
          <div class="card picture-card">
            <ViewPane store={store} />
            <TimelineControls store={store} />
          </div>
        </Panes>
        <DropTarget desk={desk} />
      </main>
    </>
  );
}
