import type { ComponentChildren, RefObject } from "preact";
import { useRef } from "preact/hooks";
import type { Size } from "./camera.js";
import type { CameraControls } from "./use-camera.js";

type StageProps = {
  element: RefObject<HTMLDivElement | null>;
  size: Size;
  controls: CameraControls;
  children: ComponentChildren;
};

export const zoomStep = 1.25;
const keyStep = 60;
const dragThreshold = 4;
const edges = [
  { name: "above", dx: 0, dy: 1, sign: "▲" },
  { name: "below", dx: 0, dy: -1, sign: "▼" },
  { name: "to the left", dx: 1, dy: 0, sign: "◀" },
  { name: "to the right", dx: -1, dy: 0, sign: "▶" },
];

/** Whether the wheel has a page to scroll. A frame's host page cannot be seen, so it is taken to. */
function hostScrolls(stage: Element): boolean {
  const page = document.documentElement;
  return stage.getRootNode() !== document || window !== top || page.scrollHeight > page.clientHeight + 1;
}

/** Screen pixels for each of the stage's own: not 1 on a host page that scales its content, as a slide deck does. */
const hostScale = (stage: HTMLElement) => stage.getBoundingClientRect().width / stage.offsetWidth;

function actionFor(key: string, controls: CameraControls): (() => unknown) | undefined {
  const actions: Record<string, () => unknown> = {
    ArrowUp: () => controls.pan(0, keyStep),
    ArrowDown: () => controls.pan(0, -keyStep),
    ArrowLeft: () => controls.pan(keyStep, 0),
    ArrowRight: () => controls.pan(-keyStep, 0),
    "+": () => controls.zoom(zoomStep),
    "=": () => controls.zoom(zoomStep),
    "-": () => controls.zoom(1 / zoomStep),
    "0": controls.fit,
    f: () => controls.follow(!controls.following),
  };
  return actions[key];
}

/** Pans and zooms its children by pointer and keyboard, and says where more of them lies. */
export function Stage({ element, size, controls, children }: StageProps) {
  const drag = useRef<{ x: number; y: number; moving: boolean } | undefined>(undefined);
  const { camera, bounds } = controls;

  function onKeyDown(event: KeyboardEvent) {
    const action =
      event.ctrlKey || event.metaKey || event.altKey ? undefined : actionFor(event.key, controls);
    // An arrow key that has nothing to pan is left to the page.
    if (!action || (event.key.startsWith("Arrow") && !pansAlong(event.key))) return;
    action();
    event.preventDefault();
    event.stopPropagation();
  }

  const pansAlong = (key: string) =>
    /Up|Down/.test(key)
      ? bounds.height * camera.scale > size.height + 1
      : bounds.width * camera.scale > size.width + 1;

  function onWheel(event: WheelEvent) {
    const stage = event.currentTarget as HTMLElement;
    const unit = event.deltaMode === 0 ? 1 : 20;
    if (event.ctrlKey || event.metaKey) {
      const { left, top } = stage.getBoundingClientRect();
      const amount = Math.max(-30, Math.min(event.deltaY * unit, 30));
      const scale = hostScale(stage);
      controls.zoom(Math.exp(-amount / 120), {
        x: (event.clientX - left) / scale,
        y: (event.clientY - top) / scale,
      });
      event.preventDefault();
    } else if (!hostScrolls(stage)) {
      const dx = pansAlong("Left") ? -event.deltaX * unit : 0;
      if (controls.pan(dx, pansAlong("Up") ? -event.deltaY * unit : 0)) event.preventDefault();
    }
  }

  function onPointerMove(event: PointerEvent) {
    const from = drag.current;
    if (!from || event.buttons !== 1) return;
    const [dx, dy] = [event.clientX - from.x, event.clientY - from.y];
    if (!from.moving && Math.hypot(dx, dy) < dragThreshold) return;
    if (!from.moving) element.current?.setPointerCapture(event.pointerId);
    drag.current = { x: event.clientX, y: event.clientY, moving: true };
    const scale = hostScale(event.currentTarget as HTMLElement);
    controls.pan(dx / scale, dy / scale);
  }

  const release = () => {
    drag.current = undefined;
  };
  const hiddenBeyond = ({ dx, dy }: { dx: number; dy: number }) => {
    const start = dx ? camera.x + bounds.x * camera.scale : camera.y + bounds.y * camera.scale;
    const spare = dx ? size.width - bounds.width * camera.scale : size.height - bounds.height * camera.scale;
    return (dx + dy > 0 ? -start : start - spare) > 14 * camera.scale;
  };

  return (
    // biome-ignore lint/a11y/useSemanticElements: no element stands for a surface that pans and zooms
    <div
      ref={element}
      class="rc-diagram-stage"
      role="group"
      aria-label="Picture. Arrow keys pan, plus and minus zoom, 0 fits, F follows the current frame."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys that its label names
      tabIndex={0}
      onKeyDown={onKeyDown}
      onWheel={onWheel}
      onPointerDown={({ clientX, clientY }) => {
        drag.current = { x: clientX, y: clientY, moving: false };
      }}
      onPointerMove={onPointerMove}
      onPointerUp={release}
      onPointerCancel={release}
    >
      <div
        class={`rc-diagram-world${controls.glides ? " rc-gliding" : ""}`}
        style={{
          transform: `translate(${Math.round(camera.x)}px, ${Math.round(camera.y)}px) scale(${camera.scale})`,
        }}
      >
        {children}
      </div>
      {edges.filter(hiddenBeyond).map(({ name, dx, dy, sign }) => (
        <button
          key={name}
          type="button"
          class="rc-diagram-edge"
          data-edge={name}
          tabIndex={-1}
          aria-label={`See more ${name}`}
          title={`See more ${name}`}
          onClick={() => controls.pan(dx * size.width * 0.7, dy * size.height * 0.7)}
        >
          {`${sign}\uFE0E`}
        </button>
      ))}
    </div>
  );
}
