import type { Language } from "../../bindings/api/types/catalog.js";

/** Only enough to colour text and to indent it: what a program means is the engine's affair. */
export type TokenKind = "plain" | "keyword" | "builtin" | "literal" | "string" | "comment" | "bracket";
export type Token = { start: number; kind: TokenKind };

/** What a line leaves open for the next: so many block comments, a string (`IN_STRING`) or nothing (0). */
export type Carry = number;
const IN_STRING = -1;

export type Tokenizer = (line: string, carry: Carry) => { tokens: Token[]; carry: Carry };

export const lispWord = /[^\s()[\]{}"'`,;]+/u;
export const infixWord = /\p{L}[\p{L}\p{M}\p{N}_?-]*\*?/u;

const lispToken = new RegExp(String.raw`\s+|;.*|#\||#\\.\w*|'?(?:${lispWord.source})|[^]`, "uy");
const infixToken = new RegExp(String.raw`\s+|%.*|-?\d+|${infixWord.source}|=+>|[^]`, "uy");
const literal = /^(?:[+-]?\.?\d[\d./]*(?:e[+-]?\d+)?|#(?:[tf]|true|false|\\.+)|'.+)$/i;

/** Where the open string or comment ends in this line, and what is open after that. */
function skipOpen(line: string, from: number, open: Carry): [number, Carry] {
  const delimiters = open === IN_STRING ? /\\.|"/g : /#\||\|#/g;
  delimiters.lastIndex = from;
  let carry = open;
  for (let match = delimiters.exec(line); match; match = delimiters.exec(line)) {
    if (match[0] === '"') carry = 0;
    else if (carry > 0) carry += match[0] === "#|" ? 1 : -1;
    if (carry === 0) return [delimiters.lastIndex, 0];
  }
  return [line.length, carry];
}

export function tokenizerOf(language: Language | undefined): Tokenizer {
  if (!language) return (_, carry) => ({ tokens: [{ start: 0, kind: "plain" }], carry });
  const lisp = language.family !== "eopl";
  const pattern = lisp ? lispToken : infixToken;
  const fold = (word: string) => (language.family === "lex" ? word.toUpperCase() : word);
  const keywords = new Set(language.keywords.map(fold));
  const builtins = new Set(language.builtins.map(fold));

  function kindOf(text: string): TokenKind {
    if (text.startsWith(lisp ? ";" : "%")) return "comment";
    if (text.length === 1 && "()[]{}".includes(text)) return "bracket";
    if (keywords.has(fold(text)) || text === "-->" || text === "#lang") return "keyword";
    if (builtins.has(fold(text))) return "builtin";
    return literal.test(text) ? "literal" : "plain";
  }

  return (line, before) => {
    const tokens: Token[] = [];
    let carry = before;
    let start = 0;
    while (start < line.length) {
      pattern.lastIndex = start;
      const text = carry === 0 ? (pattern.exec(line)?.[0] ?? line.slice(start)) : "";
      if (lisp && (text === '"' || text === "#|")) carry = text === '"' ? IN_STRING : 1;
      const kind = carry === 0 ? kindOf(text) : carry === IN_STRING ? "string" : "comment";
      tokens.push({ start, kind });
      start += text.length;
      if (carry !== 0) [start, carry] = skipOpen(line, start, carry);
    }
    return { tokens, carry };
  };
}
