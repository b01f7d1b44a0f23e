import { infixWord, lispWord } from "../../../editor/tokens.js";
import { languageOf, type Model } from "../../../state/model.js";

const MOST_OFFERED = 6;
/** No name is this long, and looking further back would only cost time. */
const LONGEST_WORD = 200;

/** Names that would finish `word`, which starts at `column` and ends at the caret. `chosen` is set once the arrows have picked one. */
export type Offer = { word: string; column: number; names: string[]; chosen?: number };

/** The program's own names come first, then the language's; the shortest first among each. */
export function offerFor(model: Model, before: string, leastLength: number): Offer | undefined {
  const language = languageOf(model);
  if (!language) return undefined;
  const { source } = language.family === "eopl" ? infixWord : lispWord;
  const word = new RegExp(`(?:${source})$`, "u").exec(before.slice(-LONGEST_WORD))?.[0] ?? "";
  if (word.length < leastLength) return undefined;
  const matching = (names: string[]) =>
    names
      .filter((name) => name !== word && name.toLowerCase().startsWith(word.toLowerCase()))
      .sort((a, b) => a.length - b.length);
  const own = matching(model.analysis?.names ?? []);
  const names = [...new Set([...own, ...matching([...language.keywords, ...language.builtins])])];
  const column = before.length - word.length - before.lastIndexOf("\n") - 1;
  return names.length > 0 ? { word, column, names: names.slice(0, MOST_OFFERED) } : undefined;
}
