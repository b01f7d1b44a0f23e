import { useState } from "preact/hooks";
import { Menu } from "../controls/menu.js";
import { shortened } from "../controls/wording.js";

const MOST_WITHOUT_SEARCH = 12;
const MOST_LISTED = 200;

type Props = { procedures: string[]; only: string[]; onChoose(names: string[]): void };

/** Limits the tree to some procedures. With none ticked, it shows them all. */
export function ProcedureMenu({ procedures, only, onChoose }: Props) {
  const [sought, setSought] = useState("");
  const searches = procedures.length > MOST_WITHOUT_SEARCH;
  const listed = procedures.filter((name) => !searches || name.toLowerCase().includes(sought.toLowerCase()));
  const flip = (name: string) =>
    onChoose(only.includes(name) ? only.filter((other) => other !== name) : [...only, name]);
  return (
    <Menu
      label={only.length > 0 ? `Only ${shortened(only.join(", "), 32)}` : "All procedures"}
      class="rc-small rc-quiet"
      arrow
    >
      <fieldset class="rc-call-choices">
        <legend class="rc-muted">Show only the calls of</legend>
        {searches && (
          <input
            class="rc-input"
            type="search"
            aria-label="Find a procedure"
            placeholder="Find a procedure"
            value={sought}
            onInput={({ currentTarget }) => setSought(currentTarget.value)}
          />
        )}
        {listed.slice(0, MOST_LISTED).map((name) => (
          <label key={name} class="rc-code">
            <input type="checkbox" checked={only.includes(name)} onChange={() => flip(name)} />
            {shortened(name, 60)}
          </label>
        ))}
      </fieldset>
      {only.length > 0 && (
        <button type="button" class="rc-menu-item" onClick={() => onChoose([])}>
          Show all procedures
        </button>
      )}
    </Menu>
  );
}
