import { useRef, useState } from "preact/hooks";
import { useCell } from "../../state/cell.js";
import { freshRecording } from "../../state/model.js";
import { type Store, useStore } from "../../state/store.js";
import { Icon, type IconName } from "../controls/icon.js";
import { formatCount } from "../controls/wording.js";
import { JumpBar } from "./jump-bar.js";
import { Narration } from "./narration.js";

/** From this many steps, the slider has a row to itself. */
const LONG_RUN = 10_000;

type ButtonProps = { name: string; keys: string; icon: IconName; atLimit?: boolean; onClick(): void };

function IconButton({ name, keys, icon, atLimit = false, onClick }: ButtonProps) {
  return (
    <button
      type="button"
      class="rc-button rc-quiet rc-icon-only"
      aria-label={name}
      title={`${name} (${keys})`}
      aria-disabled={atLimit}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

/** The buttons and the slider, with the current step's sentence and pending work. */
export function TimelineControls({ store }: { store: Store }) {
  const model = useStore(store);
  const { timeline } = store;
  const { stepper } = useCell(timeline.stepping);
  const [jumping, setJumping] = useState(false);
  const jumpButton = useRef<HTMLButtonElement>(null);
  const closeOnEscape = ({ key }: KeyboardEvent) => {
    if (key !== "Escape" || !jumping) return;
    setJumping(false);
    jumpButton.current?.focus();
  };
  const { target, playing } = model;
  const length = model.recording?.length ?? 0;
  const step = Math.min(target ?? length, length);
  const fresh = freshRecording(model) !== undefined;
  const atStart = fresh && step === 0;
  const atEnd = fresh && step === length;
  const total = formatCount(length);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the key comes from the controls inside
    <div class={`rc-timeline ${length >= LONG_RUN ? "rc-timeline-long" : ""}`} onKeyDown={closeOnEscape}>
      <div class="rc-toolbar">
        <IconButton
          name="To the start"
          keys="Home"
          icon="first"
          atLimit={atStart}
          onClick={() => timeline.seek(0)}
        />
        <button
          type="button"
          class="rc-button"
          aria-label="Step back"
          title="Step back (←)"
          aria-disabled={atStart && !stepper?.hasEarlier}
          onClick={() => timeline.step(true)}
        >
          <Icon name="previous" />
          <span class="rc-timeline-word">Step back</span>
        </button>
        <button
          type="button"
          class="rc-button"
          aria-label="Step forward"
          title="Step forward (→)"
          aria-disabled={atEnd && !stepper?.hasLater && (target !== undefined || length === 0)}
          onClick={() => timeline.step(false)}
        >
          <span>
            Step<span class="rc-timeline-word"> forward</span>
          </span>
          <Icon name="next" />
        </button>
        <IconButton
          name="To the end"
          keys="End"
          icon="last"
          atLimit={atEnd}
          onClick={() => timeline.seek(Infinity)}
        />
        <IconButton
          name={playing ? "Pause" : "Play"}
          keys="P"
          icon={playing ? "pause" : "play"}
          atLimit={atStart && atEnd}
          onClick={() => (playing ? timeline.halt() : timeline.togglePlay(false))}
        />
        <div class="rc-scrubber">
          <input
            type="range"
            aria-label="Timeline"
            aria-valuetext={`Step ${formatCount(step)} of ${total}`}
            min={0}
            max={length}
            value={step}
            disabled={length === 0}
            onInput={({ currentTarget }) => timeline.seek(currentTarget.valueAsNumber)}
          />
          <span class="rc-step-count" style={{ minWidth: `${2 * total.length + 2}ch` }}>
            {formatCount(step)} / {total}
          </span>
        </div>
        <button
          type="button"
          ref={jumpButton}
          class="rc-button rc-quiet rc-jump-button"
          aria-expanded={jumping}
          onClick={() => setJumping(!jumping)}
        >
          Jump
          <Icon name="down" />
        </button>
      </div>
      {jumping && <JumpBar store={store} />}
      <Narration store={store} />
    </div>
  );
}
