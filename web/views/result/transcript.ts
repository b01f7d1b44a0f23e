import type { Language } from "../../../bindings/api/types/catalog.js";
import type { CheckMark, Diagnostic, FormValue, Result } from "../../../bindings/api/types/program.js";
import type { Recording } from "../../state/model.js";

/** All that a transcript shows between pieces of output. */
type Happening =
  | { kind: "value"; form: FormValue }
  /** `step` is where a click on it leads. */
  | { kind: "entry"; text: string; index: number; step: number }
  /** `index` is that of the entry that failed, or -1 for the program. */
  | { kind: "fault"; fault: Diagnostic; index: number }
  | { kind: "input" | "withdrawn"; text: string };

/** `at` is a step, or lies between two. */
type Placed = Happening & { at: number; outputLength: number };

export type Item = Happening | { kind: "output"; text: string };

/** What is drawn at once is bounded, so that a megabyte of output never holds up the page. */
const MOST_ITEMS = 120;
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

/** Each entry that has run, after the error, if any, of what ran before it. */
function entriesOf({ program, result }: Recording): Placed[] {
  let fault = result.programError;
  return (result.entries ?? []).flatMap(({ firstStep, lastStep, outputLength, error }, index): Placed[] => {
    const ended: Placed[] = fault
      ? [{ kind: "fault", fault, index: index - 1, at: firstStep, outputLength }]
      : [];
    const step = Math.min(firstStep + 1, lastStep);
    const text = program.entries?.[index] ?? "";
    fault = error;
    // One that takes no step must still come before its own error, and before the next entry.
    return [...ended, { kind: "entry", text, index, step, at: (firstStep + step) / 2, outputLength }];
  });
}

function happeningsOf(recording: Recording): Placed[] {
  const { result, inputLines, withdrawn } = recording;
  const placed: Placed[] = [
    ...result.forms.map(
      (form): Placed => ({ kind: "value", form, at: form.step, outputLength: form.outputLength }),
    ),
    ...entriesOf(recording),
    ...withdrawn.map((typed): Placed => ({ ...typed, kind: "withdrawn", at: typed.step + 0.25 })),
    ...inputLines.map((typed): Placed => ({ ...typed, kind: "input", at: typed.step + 0.75 })),
  ];
  return placed.sort((a, b) => a.outputLength - b.outputLength || a.at - b.at);
}

/** The newest part of the transcript at the recording's step, in order; `cut` says that earlier items are left out. */
export function transcriptOf(recording: Recording): { items: Item[]; cut: boolean } {
  const { result, state, length } = recording;
  const happenings = happeningsOf(recording).filter(({ at }) => at <= state.step || state.step === length);
  const items: Item[] = [];
  const room = { characters: MOST_CHARACTERS, lines: MOST_LINES };
  // The library may write after the last step, as when its loop prints a prompt and waits.
  let end = state.step === length ? result.output.length : state.outputLength;
  for (let index = happenings.length - 1; ; index -= 1) {
    const happening = happenings[index];
    const start = Math.min(happening?.outputLength ?? 0, end);
    if (start < end) {
      const text = lastLines(result.output.slice(start, end), room);
      if (text) items.unshift({ kind: "output", text });
      if (text.length < end - start) return { items, cut: true };
      room.characters -= text.length;
    }
    if (!happening) return { items, cut: false };
    if (items.length >= MOST_ITEMS || room.characters <= 0) return { items, cut: true };
    items.unshift(happening);
    room.characters -= Math.min(textOf(happening).length, FOLDED_LENGTH);
    end = start;
  }
}

function textOf(happening: Happening): string {
  if (happening.kind === "value") return happening.form.shown ?? happening.form.text;
  return happening.kind === "fault" ? happening.fault.message : happening.text;
}

/** The whole transcript, as text to save. */
export function wholeTranscript(recording: Recording): string {
  const { output } = recording.result;
  let start = 0;
  const parts = happeningsOf(recording).map((happening) => {
    const { kind, outputLength } = happening;
    const written = output.slice(start, outputLength);
    start = outputLength;
    if (kind === "input" || kind === "withdrawn")
      return kind === "input" ? written + happening.text : written;
    const lineEnd = written === "" || written.endsWith("\n") ? "" : "\n";
    return `${written}${lineEnd}${kind === "entry" ? "> " : ""}${textOf(happening)}\n`;
  });
  return parts.join("") + output.slice(start);
}
