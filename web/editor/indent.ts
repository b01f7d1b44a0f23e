import type { Carry, Tokenizer } from "./tokens.js";

/** An open bracket, and the columns at which the forms inside it begin. */
type Open = { column: number; line: number; head?: string; elements: { column: number; line: number }[] };

/** Forms whose parts are set in by two, where a call's operands line up under the first. */
const takesBody =
  /^(?:def|let|lambda$|λ$|case|when$|unless$|do$|begin0?$|module|with-|test-|for\b|parameterize$|match)/;

function indentWithin(open: Open | undefined): number {
  if (!open) return 0;
  const [first, second] = open.elements;
  if (!first) return open.column + 1;
  if (open.head === undefined) return first.column;
  if (takesBody.test(open.head)) return open.column + 2;
  return second?.line === first.line ? second.column : open.column + (open.head === "cond" ? 2 : 1);
}

/** Follows the brackets of Lisp text, a line at a time, to say where the next line belongs. */
export class Indenter {
  readonly #tokenize: Tokenizer;
  readonly #opens: Open[] = [];
  #carry: Carry = 0;
  #line = 0;

  constructor(tokenize: Tokenizer) {
    this.#tokenize = tokenize;
  }

  /** In columns; absent inside a string or a block comment, whose spaces are their own. */
  get indent(): number | undefined {
    return this.#carry === 0 ? indentWithin(this.#opens.at(-1)) : undefined;
  }

  read(text: string): void {
    const line = this.#line++;
    const continued = this.#carry !== 0;
    const { tokens, carry } = this.#tokenize(text, this.#carry);
    this.#carry = carry;
    let quoted = false;
    for (const [index, { start, kind }] of tokens.entries()) {
      const word = text.slice(start, tokens[index + 1]?.start);
      if (kind === "comment" || word.trim() === "" || (continued && index === 0)) continue;
      if (kind === "bracket" && ")]}".includes(word)) {
        this.#opens.pop();
        continue;
      }
      const open = this.#opens.at(-1);
      if (open && !quoted && open.elements.length < 2) {
        if (open.elements.length === 0 && ["plain", "keyword", "builtin"].includes(kind)) open.head = word;
        open.elements.push({ column: start, line });
      }
      quoted = /^(?:['`,#@]|,@)$/.test(word);
      if (kind === "bracket") this.#opens.push({ column: start, line, elements: [] });
    }
  }
}

/** The indentation of a new line after `before`: by the brackets in Lisp, else as the line above. */
export function indentAfter(before: string[], tokenize: Tokenizer | undefined): string {
  if (!tokenize) return /^[ \t]*/.exec(before.at(-1) ?? "")?.[0] ?? "";
  const indenter = new Indenter(tokenize);
  for (const line of before) indenter.read(line);
  return " ".repeat(indenter.indent ?? 0);
}
