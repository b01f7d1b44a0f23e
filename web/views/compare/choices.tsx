import type { Catalog } from "../../../bindings/api/types/catalog.js";
import type { ComparisonPreset } from "../../../bindings/api/types/lab.js";
import type { Options, ViewProps } from "../view.js";

function areSame({ switches }: Catalog, a: Options, b: Options): boolean {
  return switches.every(({ id, values }) => (a[id] ?? values[0]?.id) === (b[id] ?? values[0]?.id));
}

/** The preset that the two sides amount to, whichever way round. */
export function presetOf(presets: ComparisonPreset[], { catalog, program, compare = {} }: ViewProps) {
  const own = program.options ?? {};
  const are = (left: Options, right: Options) =>
    areSame(catalog, own, left) && areSame(catalog, compare, right);
  return presets.find(({ left, right }) => are(left, right) || are(right, left));
}

export function Presets({
  presets,
  view,
  class: itemClass,
}: {
  presets: ComparisonPreset[];
  view: ViewProps;
  class: string;
}) {
  const choose = ({ left, right }: ComparisonPreset) => {
    const own = view.program.options ?? {};
    if (areSame(view.catalog, own, right)) view.onCompare(left);
    else view.onCompare(right, areSame(view.catalog, own, left) ? undefined : left);
  };
  return (
    <>
      {presets.map((preset) => (
        <button type="button" key={preset.id} class={`rc-preset ${itemClass}`} onClick={() => choose(preset)}>
          <b>{preset.name}</b>
          <span class="rc-muted">{preset.meaning}</span>
        </button>
      ))}
    </>
  );
}

/** Any switches at all for the right side; the engine says so if they have no meaning. */
export function OtherSwitches({ catalog, program, compare, onCompare }: ViewProps) {
  const options = compare ?? program.options ?? {};
  return (
    <fieldset class="rc-other-switches">
      <legend class="rc-label">Or set the right side</legend>
      {catalog.switches.map(({ id, name, values }) => (
        <label key={id}>
          {id}
          <select
            class="rc-select"
            title={name}
            value={options[id] ?? values[0]?.id}
            onChange={({ currentTarget }) => onCompare({ ...options, [id]: currentTarget.value })}
          >
            {values.map((value) => (
              <option key={value.id}>{value.id}</option>
            ))}
          </select>
        </label>
      ))}
    </fieldset>
  );
}
