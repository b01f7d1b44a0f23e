import type { Language } from "../../../bindings/api/types/catalog.js";
import type { CheckMark, FormValue, Result } from "../../../bindings/api/types/program.js";
import type { State } from "../../../bindings/api/types/timeline.js";

export type Entry = { kind: "output"; text: string } | { kind: "value"; form: FormValue };

/** What is drawn at once is bounded, so that a megabyte of output never holds up the page. */
const MOST_ENTRIES = 120;
const MOST_CHARACTERS = 12_000;
const MOST_LINES = 400;
/** A value longer than this is folded. */
export const FOLDED_LENGTH = 1_500;

/** The values or checks that have happened by `step`. */
export function reached<T extends FormValue | CheckMark>(items: T[], step: number): T[] {
  return (items.at(-1)?.step ?? 0) <= step ? items : items.filter((item) => item.step <= step);
}

/** A prelude's values were shown by an earlier widget. In EOPL it is only the start of the one expression. */
export function withoutPrelude(result: Result, language: Language | undefined): Result {
  if (language?.family === "eopl") return result;
  return { ...result, forms: result.forms.filter(({ range }) => range.file !== "<prelude>") };
}

function lastLines(text: string, room: { characters: number; lines: number }): string {
  const lines = text.slice(Math.max(0, text.length - room.characters)).split("\n");
  const kept = lines.slice(Math.max(0, lines.length - room.lines));
  room.lines -= kept.length;
  return kept.join("\n");
}

/** The newest output and values up to a step, in order; `cut` says that earlier ones are left out. */
export function transcriptOf({ forms, output }: Result, state: State): { entries: Entry[]; cut: boolean } {
  const values = reached(forms, state.step);
  const entries: Entry[] = [];
  const room = { characters: MOST_CHARACTERS, lines: MOST_LINES };
  let end = state.outputLength;
  for (let index = values.length - 1; ; index -= 1) {
    const form = values[index];
    const start = Math.min(form?.outputLength ?? 0, end);
    if (start < end) {
      const text = lastLines(output.slice(start, end), room);
      if (text) entries.unshift({ kind: "output", text });
      if (text.length < end - start) return { entries, cut: true };
      room.characters -= text.length;
    }
    if (!form) return { entries, cut: false };
    if (entries.length >= MOST_ENTRIES || room.characters <= 0) return { entries, cut: true };
    entries.unshift({ kind: "value", form });
    room.characters -= Math.min(form.text.length, FOLDED_LENGTH);
    end = start;
  }
}

/** All of the output and values, as text to save. */
export function wholeTranscript({ forms, output }: Result): string {
  let start = 0;
  const parts = forms.map(({ text, outputLength }) => {
    const written = output.slice(start, outputLength);
    start = outputLength;
    return `${written}${written === "" || written.endsWith("\n") ? "" : "\n"}${text}\n`;
  });
  return parts.join("") + output.slice(start);
}
