import type { Diagnostic, Range } from "../../../bindings/api/types/program.js";
import { BINDINGS_FILE } from "../../state/model.js";
import type { Store } from "../../state/store.js";
import { Icon } from "../controls/icon.js";
import { Prose } from "../controls/prose.js";
import { shortened } from "../controls/wording.js";

const MOST_CHARACTERS = 2_000;

const titles = new Map([
  ["syntax", "Syntax error"],
  ["not-in-language", "Not in this language"],
  ["unbound", "Unbound variable"],
  ["type", "Type error"],
  ["arity", "Arity error"],
  ["division-by-zero", "Division by zero"],
  ["no-clause", "No clause applies"],
  ["not-covered", "Not covered"],
  ["limit", "Limit reached"],
]);

export function faultTitle({ kind }: Diagnostic): string {
  return titles.get(kind) ?? "Error";
}

export function placeName({ file, line }: Range): string {
  if (file === BINDINGS_FILE) return "the bindings";
  return file === undefined ? `line ${line}` : `${shortened(file, 40)}, line ${line}`;
}

/** Offers the language in which the engine says that the program would do better. */
export function LanguageOffer({ store, fault }: { store: Store; fault: Diagnostic }) {
  const language = store.value.catalog?.languages.find(({ id }) => id === fault.language);
  if (!language || language.id === store.value.program.language) return null;
  return (
    <button type="button" class="rc-button rc-small" onClick={() => store.setLanguage(language.id)}>
      Switch to {language.name}
    </button>
  );
}

export function GoOn({ store }: { store: Store }) {
  return (
    <button type="button" class="rc-button rc-small" onClick={() => store.runner.extend()}>
      Keep going
    </button>
  );
}

export function Fault({ store, fault }: { store: Store; fault: Diagnostic }) {
  return (
    <div class={`rc-fault ${fault.kind === "limit" ? "rc-fault-limit" : ""}`} data-kind={fault.kind}>
      <div class="rc-fault-title">
        <Icon name="warning" />
        <strong>{faultTitle(fault)}</strong>
        {fault.line > 0 && (
          <button type="button" class="rc-link" onClick={() => store.reveal(fault)}>
            {placeName(fault)}, column {fault.column}
          </button>
        )}
        <span class="rc-spacer" />
        <LanguageOffer store={store} fault={fault} />
        {fault.limit === "steps" && <GoOn store={store} />}
      </div>
      <p>
        <Prose text={shortened(fault.message, MOST_CHARACTERS)} />
      </p>
      {fault.hint && (
        <p class="rc-fault-hint">
          <Prose text={shortened(fault.hint, MOST_CHARACTERS)} />
        </p>
      )}
    </div>
  );
}
