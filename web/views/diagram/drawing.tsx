import { useMemo } from "preact/hooks";
import type { Diagram, DiagramArrow, DiagramBox, DiagramShape } from "../../../bindings/api/types/diagram.js";
import type { Links } from "./links.js";

const classes = (base: string, flags: Record<string, unknown>) =>
  [base, ...Object.keys(flags).flatMap((name) => (flags[name] ? [`rc-d-${name}`] : []))].join(" ");

function draw({ figure, style, x, y, width, height, radius, text, size, baseline, fitted }: DiagramShape) {
  const name = `rc-d-${style}`;
  switch (figure) {
    case "rectangle":
      return <rect class={name} x={x} y={y} width={width} height={height} rx={radius} />;
    case "circle":
      return <circle class={name} cx={x + width / 2} cy={y + height / 2} r={width / 2} />;
    case "line":
      return <line class={name} x1={x} y1={y + height} x2={x + width} y2={y} />;
    case "text":
      return (
        <text
          class={name}
          x={x}
          y={baseline}
          font-size={size}
          textLength={fitted ? width : undefined}
          lengthAdjust="spacingAndGlyphs"
        >
          {text}
        </text>
      );
  }
}

function Box({ box, linked }: { box: DiagramBox; linked: Set<string> }) {
  const { id, kind, origin, parts, current, dead, unfaded, searched, failed } = box;
  const linkedHere = parts.map((part) => linked.has(part.id));
  return useMemo(
    () => (
      <g
        class={classes("rc-d-box", { current, dead: dead && !unfaded, searched, failed })}
        data-box={id}
        data-kind={kind}
        transform={`translate(${origin.x} ${origin.y})`}
      >
        {parts.map(({ id: part, mark, shadowed, opens, shapes }, index) => (
          <g
            key={part}
            class={classes("rc-d-part", { shadowed, opens, linked: linkedHere[index] })}
            data-part={part}
            data-mark={mark}
          >
            {shapes.map(draw)}
          </g>
        ))}
      </g>
    ),
    [box, linkedHere.join()],
  );
}

function Arrow({ arrow, index, linked }: { arrow: DiagramArrow; index: number; linked: boolean }) {
  const { kind, from, to, line, head, lit, dead, faint, unfaded } = arrow;
  // At full strength an arrow that goes far is still the quieter one.
  const fading = unfaded ? { dead: faint } : { dead, faint };
  return (
    <g
      class={classes("rc-d-arrow", { lit, ...fading, linked })}
      data-arrow={index}
      data-kind={kind}
      data-part={from}
      data-to={to}
    >
      <path class="rc-d-reach" d={line} />
      <path class="rc-d-line" d={line} />
      <path class="rc-d-head" d={head} />
    </g>
  );
}

/** The engine's geometry as SVG. A screen reader gets the text form instead. */
export function Drawing({ diagram, links }: { diagram: Diagram; links: Links }) {
  const { x, y, width, height } = diagram.bounds;
  return (
    <svg
      class="rc-diagram-drawing"
      aria-hidden="true"
      viewBox={`${x} ${y} ${width} ${height}`}
      style={{ left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` }}
    >
      {diagram.boxes.map((box) => (
        <Box key={box.id} box={box} linked={links.parts} />
      ))}
      {diagram.arrows.map((arrow, index) => (
        <Arrow key={index} arrow={arrow} index={index} linked={links.arrows.has(arrow)} />
      ))}
    </svg>
  );
}
