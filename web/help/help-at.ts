import { type EditorProps, linesOf, type Position } from "../editor/editor.js";
import { type Carry, tokenizerOf } from "../editor/tokens.js";
import { type Help, helpFor } from "./help-for.js";

/** Only a line with one of these can open or close a string or a block comment. */
const delimiter = /["|]/;

/**
 * The help on the keyword or built-in at a position or just before it, with the column where that starts. There is
 * none if the program binds that name anywhere.
 */
export async function helpAt(
  { text, language, names }: Pick<EditorProps, "text" | "language" | "names">,
  { line, column }: Position,
): Promise<(Help & { column: number }) | undefined> {
  if (!language) return undefined;
  const tokenize = tokenizerOf(language);
  const lines = linesOf(text);
  const current = lines[line - 1] ?? "";
  let carry: Carry = 0;
  for (const earlier of lines.slice(0, line - 1)) {
    if (delimiter.test(earlier)) carry = tokenize(earlier, carry).carry;
  }
  const token = tokenize(current, carry)
    .tokens.map((token, index, all) => ({ ...token, end: all[index + 1]?.start ?? current.length }))
    .findLast(
      ({ kind, start, end }) =>
        (kind === "keyword" || kind === "builtin") && start < column && column <= end + 1,
    );
  if (!token) return undefined;
  const name = current.slice(token.start, token.end);
  // Anywhere but after a parenthesis, a connective's name is a variable.
  const isVariable = language.family === "lex" && !/[([]\s*$/.test(current.slice(0, token.start));
  const help = isVariable || names.includes(name) ? undefined : await helpFor(language, name);
  return help && { ...help, column: token.start + 1 };
}
