import type { Family } from "../../../bindings/api/types/catalog.js";
import { languageOf } from "../../state/model.js";
import { type Store, useStore } from "../../state/store.js";
import { shortened } from "./wording.js";

const familyNames: Record<Family, string> = { lex: "Logic", scheme: "Scheme", eopl: "EOPL" };

export function LanguageSelect({ store, onChoose }: { store: Store; onChoose?: (id: string) => void }) {
  const model = useStore(store);
  const languages = model.catalog?.languages ?? [];
  const current = languageOf(model);
  const { language } = model.program;
  return (
    <select
      class="rc-select"
      aria-label="Language"
      title={current?.summary}
      value={language}
      onChange={({ currentTarget: { value } }) => (onChoose ? onChoose(value) : store.setLanguage(value))}
    >
      {!current && <option value={language}>{shortened(language, 20)}</option>}
      {[...new Set(languages.map(({ family }) => family))].map((family) => (
        <optgroup key={family} label={familyNames[family]}>
          {languages
            .filter((candidate) => candidate.family === family)
            .map(({ id, name, summary }) => (
              <option key={id} value={id} title={summary}>
                {name}
              </option>
            ))}
        </optgroup>
      ))}
    </select>
  );
}
