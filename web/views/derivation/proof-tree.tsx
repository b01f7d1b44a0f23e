import type { Derivation, Judgement } from "../../../bindings/api/types/lab.js";
import type { Range } from "../../../bindings/api/types/program.js";

/** The height of one level of the tree, in em. */
const level = 1.9;

type ProofTreeProps = {
  tree: Derivation;
  step: number;
  current: Judgement | undefined;
  /** Indented from the root down, instead of bars from the root up. */
  outline: boolean;
  onChoose(judgement: Judgement): void;
  onUnfold(judgement: Judgement): void;
  onHighlight(range: Range | undefined): void;
};

function Inference({ judgement, ...props }: ProofTreeProps & { judgement: Judgement }) {
  const { step, outline, onHighlight } = props;
  const { depth, x, width, barX, barWidth, omission, last } = judgement;
  const place = outline
    ? { marginLeft: `${2 * depth}ch` }
    : { left: `${barX}ch`, width: `${barWidth}ch`, bottom: `${depth * level}em` };
  // A bar keeps the place of what is still to come, so that the tree grows without moving.
  if (step < judgement.first)
    return outline ? null : <li class="rc-future" style={place} aria-hidden="true" />;

  const isDone = last !== undefined && last <= step;
  const outcome = !isDone ? "rc-awaited" : judgement.failed ? "rc-bottom" : "rc-known";
  return (
    <li style={place}>
      <button
        type="button"
        class="rc-judgement"
        style={outline ? undefined : { left: `${x - barX}ch`, minWidth: `${width}ch` }}
        aria-current={judgement === props.current ? "step" : undefined}
        onClick={() => props.onChoose(judgement)}
        onPointerEnter={() => onHighlight(judgement.range)}
        onPointerLeave={() => onHighlight(undefined)}
      >
        <span class="rc-visually-hidden">{depth === 0 ? "Conclusion: " : `Premise at level ${depth}: `}</span>
        {judgement.opening}
        <b>{judgement.expression}</b>
        {judgement.middle}
        <span class={outcome}>{isDone ? judgement.value : "?"}</span>
      </button>
      <span class="rc-bar-name">{judgement.named <= step && judgement.rule}</span>
      {omission && (
        <button
          type="button"
          class="rc-omission"
          style={outline ? undefined : { left: `${omission.x - barX}ch` }}
          title={judgement.folded ? "Unfold" : "Go to the last of these"}
          onClick={() => (judgement.folded ? props.onUnfold(judgement) : props.onChoose(judgement))}
        >
          {omission.text}
        </button>
      )}
    </li>
  );
}

/** The engine has placed everything in columns and levels, so the font size alone sets the scale. */
export function ProofTree(props: ProofTreeProps) {
  const { tree, outline } = props;
  const levels = Math.max(...tree.judgements.map(({ depth, omission }) => depth + (omission ? 2 : 1)));
  const size = outline ? undefined : { width: `${tree.width}ch`, height: `${levels * level}em` };
  return (
    <ol class={outline ? "rc-proof rc-outline" : "rc-proof rc-bars"} style={size}>
      {tree.judgements.map((judgement) => (
        <Inference key={judgement.id} judgement={judgement} {...props} />
      ))}
    </ol>
  );
}
