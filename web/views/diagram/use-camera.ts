import { useMemo, useRef, useState } from "preact/hooks";
import type { Diagram, Rectangle } from "../../../bindings/api/types/diagram.js";
import {
  type Camera,
  confined,
  framing,
  readableScale,
  revealing,
  type Size,
  scaleToFit,
  union,
  zoomed,
} from "./camera.js";

export type CameraControls = {
  camera: Camera;
  bounds: Rectangle;
  following: boolean;
  /** Whether the camera's last move was its own, within one run of pictures. */
  glides: boolean;
  /** Some of the picture is out of sight, or the reader has taken the camera over. */
  needsTools: boolean;
  follow(on: boolean): void;
  /** Says whether the picture could move that way. */
  pan(dx: number, dy: number): boolean;
  zoom(factor: number, about?: { x: number; y: number }): void;
  fit(): void;
  reveal(target: Rectangle): void;
};

type Rig = {
  camera: Camera;
  seen: Rectangle | undefined;
  mode: "readable" | "whole" | "manual";
  glides: boolean;
};

const nothing = { x: 0, y: 0, width: 1, height: 1 };

/** What the step is about, least important first. */
function subjectsOf({ boxes, arrows }: Diagram): Rectangle[] {
  const pointedAt = boxes.filter(({ id }) =>
    arrows.some(({ lit, kind, to }) => lit && kind === "value" && to === id),
  );
  const lit = boxes.flatMap(({ parts, origin }) =>
    parts
      .filter(({ mark }) => mark === "found" || mark === "changed")
      .flatMap(({ shapes }) =>
        shapes.map((shape) => ({ ...shape, x: shape.x + origin.x, y: shape.y + origin.y })),
      ),
  );
  const current = boxes.filter((box) => box.current);
  // A tall global frame is no place to jump to the top of while one of its rows is lit.
  return current[0]?.kind === "global"
    ? [...current, ...pointedAt, ...lit]
    : [...pointedAt, ...lit, ...current];
}

/**
 * Until the reader zooms, the camera frames all that the steps seen so far have drawn, so that stepping seldom moves
 * it. `framingKey` changes when earlier pictures no longer count. With `holdStill`, a new picture does not move it.
 */
export function useCamera(
  diagram: Diagram | undefined,
  stage: Size,
  framingKey: unknown,
  holdStill: boolean,
): CameraControls {
  const rig = useRef<Rig>({
    camera: { x: 0, y: 0, scale: 1 },
    seen: undefined,
    mode: "readable",
    glides: false,
  }).current;
  const [following, setFollowing] = useState(true);
  const [, redraw] = useState(rig.camera);
  const bounds = diagram?.bounds ?? nothing;

  useMemo(() => {
    rig.seen = undefined;
    if (rig.mode === "whole") rig.mode = "readable";
  }, [framingKey]);

  useMemo(() => {
    if (!diagram || stage.width === 0) return;
    if (holdStill && rig.seen === undefined) {
      rig.seen = bounds;
      rig.camera = confined(rig.camera, bounds, stage);
      return;
    }
    const scaleFor = (area: Rectangle) => (rig.mode === "whole" ? scaleToFit : readableScale)(area, stage);
    const joined = rig.seen && union(rig.seen, bounds);
    // Room is kept for a larger picture only while that costs this one little.
    const keepsRoom = joined && scaleFor(joined) > 0.7 * scaleFor(bounds);
    const first = rig.seen === undefined;
    rig.glides = !first;
    rig.seen = keepsRoom ? joined : bounds;
    if (rig.mode !== "manual") {
      const framed = framing(rig.seen, stage, scaleFor(rig.seen));
      const wide = bounds.width * framed.scale > stage.width;
      const tall = bounds.height * framed.scale > stage.height;
      const stays = !first || rig.camera.scale === framed.scale;
      rig.camera = {
        ...framed,
        ...(wide && stays && { x: rig.camera.x }),
        ...(tall && stays && { y: rig.camera.y }),
      };
    }
    if (following) {
      for (const subject of subjectsOf(diagram)) rig.camera = revealing(rig.camera, subject, stage);
    }
    rig.camera = confined(rig.camera, bounds, stage);
  }, [diagram, stage, following]);

  function move(camera: Camera): boolean {
    const before = rig.camera;
    rig.glides = false;
    rig.camera = confined(camera, bounds, stage);
    redraw(rig.camera);
    return Math.abs(rig.camera.x - before.x) + Math.abs(rig.camera.y - before.y) > 0.01;
  }

  return {
    camera: rig.camera,
    bounds,
    following,
    glides: rig.glides,
    needsTools:
      rig.mode !== "readable" ||
      !following ||
      bounds.width * rig.camera.scale > stage.width + 1 ||
      bounds.height * rig.camera.scale > stage.height + 1,
    follow: setFollowing,
    pan: (dx, dy) => move({ ...rig.camera, x: rig.camera.x + dx, y: rig.camera.y + dy }),
    zoom(factor, about = { x: stage.width / 2, y: stage.height / 2 }) {
      rig.mode = "manual";
      move(zoomed(rig.camera, factor, about));
    },
    fit() {
      rig.mode = "whole";
      rig.seen = bounds;
      move(framing(bounds, stage, scaleToFit(bounds, stage)));
    },
    reveal: (target) => void move(revealing(rig.camera, target, stage)),
  };
}
