import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { type Store, useStore } from "../../state/store.js";
import { Icon } from "../controls/icon.js";
import { Menu } from "../controls/menu.js";
import { counted } from "../controls/wording.js";
import { jumps } from "./keys.js";

const speeds = [1, 2, 5, 25, 100, 500];

type RowProps = {
  name: string;
  letter: string;
  disabled?: boolean;
  onGo(backwards: boolean): void;
  children: ComponentChildren;
};

function Row({ name, letter, disabled = false, onGo, children }: RowProps) {
  const button = (backwards: boolean) => (
    <button
      type="button"
      class="rc-button rc-icon-only"
      aria-label={`${name}, ${backwards ? "backwards" : "forwards"}`}
      title={backwards ? `Backwards (Shift+${letter})` : `Forwards (${letter})`}
      disabled={disabled}
      onClick={() => onGo(backwards)}
    >
      <Icon name={backwards ? "previous" : "next"} />
    </button>
  );
  return (
    <div class="rc-jump">
      {button(true)}
      {button(false)}
      <span class="rc-jump-name">
        {name}
        <small>{children}</small>
      </span>
      <kbd>{letter}</kbd>
    </div>
  );
}

/** On a long timeline the slider cannot reach every step. */
function StepField({ store }: { store: Store }) {
  const field = useRef<HTMLInputElement>(null);
  const go = () => {
    const step = field.current?.valueAsNumber ?? Number.NaN;
    if (!Number.isNaN(step)) void store.timeline.seek(step);
  };
  return (
    <div class="rc-jump-to">
      <label>
        To step
        <input
          ref={field}
          class="rc-input"
          type="number"
          min={0}
          onKeyDown={({ key }) => key === "Enter" && go()}
        />
      </label>
      <button type="button" class="rc-button" onClick={go}>
        Go
      </button>
    </div>
  );
}

function Jumps({ store }: { store: Store }) {
  const { cursor, breakpoints, speed } = useStore(store);
  return (
    <div class="rc-jumps">
      {jumps.map(({ to, name, meaning, letter }) => (
        <Row
          key={to}
          name={name}
          letter={letter}
          disabled={(to === "place" && !cursor) || (to === "breakpoint" && breakpoints.length === 0)}
          onGo={(backwards) => store.timeline.move(to, backwards)}
        >
          {meaning}
        </Row>
      ))}
      <Row name="Animate" letter="P" onGo={(backwards) => store.timeline.togglePlay(backwards)}>
        <select
          class="rc-select"
          aria-label="Speed"
          value={speed}
          onChange={({ currentTarget }) => store.update({ speed: Number(currentTarget.value) })}
        >
          {speeds.map((choice) => (
            <option key={choice} value={choice}>
              {counted(choice, "step")} a second
            </option>
          ))}
        </select>
      </Row>
      <StepField store={store} />
      <p class="rc-muted">
        <kbd>←</kbd> <kbd>→</kbd> take one step, and <kbd>Shift</kbd> reverses a letter. In the editor hold{" "}
        <kbd>Alt</kbd>, and step with <kbd>,</kbd> <kbd>.</kbd>
      </p>
    </div>
  );
}

export function JumpMenu({ store }: { store: Store }) {
  return (
    <Menu label="Jump" class="rc-quiet" arrow>
      <Jumps store={store} />
    </Menu>
  );
}
