// A caller's mistake is a TypeError that names the argument; the engine sees only sound input.
import type { DerivationQuery } from "./types/lab.js";
import type { Program } from "./types/program.js";
import type { Move } from "./types/timeline.js";

const loneSurrogate = /\p{Surrogate}/gu;
const destinations = ["over", "out", "call", "change", "place", "breakpoint"];

function refuse(name: string, expected: string, value: unknown): never {
  const shown =
    typeof value === "number" || value === undefined || value === null ? String(value) : undefined;
  const found = shown ?? (Array.isArray(value) ? "an array" : `of type ${typeof value}`);
  throw new TypeError(`${name} must be ${expected}, but it is ${found}.`);
}

export function checkObject(name: string, value: unknown): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse(name, "an object", value);
  return value as Record<string, unknown>;
}

/** Half a surrogate pair has no UTF-8 form. U+FFFD is as wide, so columns stay true. */
export function checkText(name: string, value: unknown): string {
  if (typeof value !== "string") refuse(name, "a string", value);
  return value.replace(loneSurrogate, "\uFFFD");
}

export function checkCount(name: string, value: unknown): number {
  if (value === Number.POSITIVE_INFINITY) return Number.MAX_SAFE_INTEGER;
  if (typeof value !== "number" || !Number.isInteger(value) || value < 0) {
    refuse(name, "a whole number, 0 or more", value);
  }
  return Math.min(value, Number.MAX_SAFE_INTEGER);
}

export function checkTexts(name: string, value: unknown): Record<string, string> {
  if (value instanceof Map) throw new TypeError(`${name} must be a plain object, but it is a Map.`);
  const entries = Object.entries(checkObject(name, value ?? {})).filter(([, text]) => text !== undefined);
  return Object.fromEntries(
    entries.map(([key, text]) => [checkText(name, key), checkText(`${name}[${JSON.stringify(key)}]`, text)]),
  );
}

/** A copy that holds only the fields the engine reads. */
export function checkProgram(value: unknown): Program {
  const given = checkObject("program", value);
  const limits = checkObject("program.limits", given.limits ?? {});
  return {
    language: checkText("program.language", given.language ?? ""),
    source: checkText("program.source", given.source),
    options: checkTexts("program.options", given.options),
    files: checkTexts("program.files", given.files),
    ...(given.bindings != null && { bindings: checkText("program.bindings", given.bindings) }),
    ...(given.prelude != null && { prelude: checkText("program.prelude", given.prelude) }),
    ...(given.entries != null && { entries: checkTextList("program.entries", given.entries) }),
    ...(given.input != null && { input: checkText("program.input", given.input) }),
    limits: {
      ...(limits.steps != null && { steps: checkCount("program.limits.steps", limits.steps) }),
      ...(limits.memory != null && { memory: checkCount("program.limits.memory", limits.memory) }),
    },
  };
}

function checkLine(name: string, value: unknown): { file?: string; line: number } {
  const { file, line } = checkObject(name, value);
  return {
    ...(file != null && { file: checkText(`${name}.file`, file) }),
    line: checkCount(`${name}.line`, line),
  };
}

export function checkPlace(name: string, value: unknown): { file?: string; line: number; column: number } {
  return { ...checkLine(name, value), column: checkCount(`${name}.column`, checkObject(name, value).column) };
}

export function checkWidth(width: unknown): number {
  return Math.min(Math.max(checkCount("width", width), 16), 10_000);
}

export function checkMove(value: unknown): Move {
  const { to, backwards, at, breakpoints = [] } = checkObject("move", value);
  if (typeof to !== "string" || !destinations.includes(to)) {
    throw new TypeError(`move.to must be one of ${destinations.join(", ")}.`);
  }
  if (!Array.isArray(breakpoints)) refuse("move.breakpoints", "an array", breakpoints);
  const move: Move = {
    to: to as Move["to"],
    backwards: Boolean(backwards),
    breakpoints: breakpoints.map((line, index) => checkLine(`move.breakpoints[${index}]`, line)),
  };
  if (to === "place") move.at = checkPlace("move.at", at);
  return move;
}

export function checkChoice<T extends string>(name: string, value: unknown, choices: T[]): T {
  if (!choices.includes(value as T)) throw new TypeError(`${name} must be one of ${choices.join(", ")}.`);
  return value as T;
}

export function checkTextList(name: string, value: unknown): string[] {
  if (!Array.isArray(value)) refuse(name, "an array", value);
  return Array.from(value, (text, index) => checkText(`${name}[${index}]`, text));
}

export function checkDerivationQuery(value: unknown): Required<DerivationQuery> {
  const {
    step,
    root = "near",
    id = "",
    open = [],
    closed = [],
    budget = 40,
    columns = 0,
  } = checkObject("query", value);
  return {
    step: checkCount("query.step", step),
    root: checkChoice("query.root", root, ["near", "form", "at", "below"]),
    id: checkText("query.id", id),
    open: checkTextList("query.open", open),
    closed: checkTextList("query.closed", closed),
    budget: checkCount("query.budget", budget),
    columns: Math.min(checkCount("query.columns", columns), 2 ** 30),
  };
}
