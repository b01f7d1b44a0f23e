// Each folder here is named after a released commit, and holds what that release wrote and answered.
// Users have stored such links and drafts, so a change that fails one of these is mended; the folders never are.
import { readdirSync, readFileSync } from "node:fs";

export const releases = readdirSync(new URL(".", import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => {
    const text = (file) => readFileSync(new URL(`${name}/${file}`, import.meta.url), "utf8");
    return { name, text, json: (file) => JSON.parse(text(file)) };
  });

/** Every field of an answer with its type, such as ".checks.passed: number". A later release may add more. */
export function fieldsOf(answer, path = "") {
  if (Array.isArray(answer)) return [...new Set(answer.flatMap((item) => fieldsOf(item, `${path}[]`)))];
  if (typeof answer !== "object" || answer === null) return [`${path}: ${typeof answer}`];
  return Object.entries(answer).flatMap(([key, value]) => fieldsOf(value, `${path}.${key}`));
}

/** Calls a method of the engine or, given a program, of its timeline. */
export function answerTo(engine, { program, member, args }) {
  const timeline = program && engine.record(program);
  const owner = timeline ?? engine;
  const answer = args ? owner[member](...args) : owner[member];
  timeline?.dispose();
  return answer;
}

/** Where a link's step falls, and what its run gives. */
export function landingOf(engine, program, step) {
  const timeline = engine.record(program);
  const { rule, range, frame } = timeline.seek(step ?? timeline.length);
  const { value, output, error } = timeline.result;
  const at = range && `${range.line}:${range.column}-${range.endLine}:${range.endColumn}`;
  const landing = { steps: timeline.length, rule, at, frame, value, output, error: error?.kind };
  timeline.dispose();
  return Object.fromEntries(Object.entries(landing).filter(([, given]) => given));
}
