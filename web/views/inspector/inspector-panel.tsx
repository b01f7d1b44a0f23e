import { Icon } from "../controls/icon.js";
import { Inspector } from "./inspector.js";
import type { InspectorProps } from "./props.js";

type Props = Pick<InspectorProps, "run" | "value"> & {
  /** The name of each value that the menu offers, by its id. */
  choices: [string, string][];
  chosen: string;
  onChoose(id: string): void;
  onClose(): void;
};

/** The inspector at the foot of a view, with a menu of the view's values. */
export function InspectorPanel({ choices, chosen, onChoose, ...inspected }: Props) {
  return (
    <section class="rc-inspector-panel" aria-label="Inspector">
      <header>
        <select
          class="rc-select"
          aria-label="Value to inspect"
          value={chosen}
          onChange={({ currentTarget }) => onChoose(currentTarget.value)}
        >
          {choices.map(([id, text]) => (
            <option key={id} value={id}>
              {text}
            </option>
          ))}
        </select>
        <button
          type="button"
          class="rc-button rc-quiet rc-icon-only"
          aria-label="Close"
          onClick={inspected.onClose}
        >
          <Icon name="close" />
        </button>
      </header>
      <Inspector {...inspected} />
    </section>
  );
}
