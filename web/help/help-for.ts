import type { Language } from "../../bindings/api/types/catalog.js";
import type { Help } from "./topic.js";

export type { Help };

/**
 * The help on a keyword or built-in of the language; none for any other name, or if the text cannot be fetched.
 * The caller leaves out the names that the program binds itself.
 */
export async function helpFor(language: Language, name: string): Promise<Help | undefined> {
  const word = language.family === "lex" ? name.toUpperCase() : name;
  if (!language.keywords.includes(word) && !language.builtins.includes(word)) return undefined;
  const texts = await import("./help-texts.js").catch(() => undefined);
  return texts?.lookUp(language, word);
}
