import type { Language } from "../../../bindings/api/types/catalog.js";
import type { EditorProps } from "../editor.js";
import { type Carry, infixWord, lispWord, tokenizerOf } from "../tokens.js";
import { type editor, languages, Range } from "./api.js";
import { helpCompletions, helpHovers } from "./builtin-help.js";

/** Monaco's providers serve every editor of a page, so each finds its own editor's props by the text model. */
export const propsOfModel = new WeakMap<editor.ITextModel, () => EditorProps>();

const registered = new Set<string>();

class LineState implements languages.IState {
  readonly carry: Carry;

  constructor(carry: Carry) {
    this.carry = carry;
  }

  clone(): LineState {
    return this;
  }

  equals(other: LineState): boolean {
    return this.carry === other.carry;
  }
}

function configurationOf({ family, lineComment }: Language): languages.LanguageConfiguration {
  const brackets: [string, string][] = [
    ["(", ")"],
    ["[", "]"],
    ["{", "}"],
  ];
  return {
    comments: { lineComment },
    brackets,
    wordPattern: new RegExp((family === "eopl" ? infixWord : lispWord).source, "gu"),
  };
}

function completionsOf(language: Language): languages.CompletionItemProvider {
  const { Keyword, Function: Builtin, Variable } = languages.CompletionItemKind;
  return {
    provideCompletionItems(model, position) {
      const { word, startColumn, endColumn } = model.getWordUntilPosition(position);
      const range = new Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
      const names = propsOfModel.get(model)?.().names ?? [];
      const kinds = new Map<string, languages.CompletionItemKind>([
        ...language.builtins.map((name) => [name, Builtin] as const),
        ...language.keywords.map((name) => [name, Keyword] as const),
        ...names.map((name) => [name, Variable] as const),
      ]);
      // Monaco's own matching is fuzzy, and would offer something for nearly any new name.
      const matches = [...kinds].filter(
        ([name]) => name !== word && name.toLowerCase().startsWith(word.toLowerCase()),
      );
      return {
        incomplete: true,
        suggestions: matches.map(([label, kind]) => ({ label, kind, insertText: label, range })),
      };
    },
    resolveCompletionItem: helpCompletions(language),
  };
}

/** A hover is Markdown, in which a name such as `[x](y)` must stay text. */
function asMarkdown(sentence: string): string {
  const plain = sentence.replace(/`([^`]+)`/g, "$1");
  return plain.replace(/[!-/:-@[-`{-~]/g, (punctuation) => `&#${punctuation.charCodeAt(0)};`);
}

const hovers: languages.HoverProvider = {
  async provideHover(model, { lineNumber: line, column }) {
    const sentence = await propsOfModel.get(model)?.().describe({ line, column });
    return sentence ? { contents: [{ value: asMarkdown(sentence) }] } : undefined;
  },
};

/** Monaco's id for one of the engine's languages, which it learns at first use. */
export function languageIdOf(language: Language | undefined): string {
  if (!language) return "plaintext";
  const id = `ribcage-${language.id}`;
  if (registered.has(id)) return id;
  registered.add(id);
  const tokenize = tokenizerOf(language);
  languages.register({ id });
  languages.setLanguageConfiguration(id, configurationOf(language));
  languages.setTokensProvider(id, {
    getInitialState: () => new LineState(0),
    tokenize(line, state: LineState) {
      const { tokens, carry } = tokenize(line, state.carry);
      const scoped = tokens.map(({ start, kind }) => ({ startIndex: start, scopes: kind }));
      return { tokens: scoped, endState: new LineState(carry) };
    },
  });
  languages.registerCompletionItemProvider(id, completionsOf(language));
  languages.registerHoverProvider(id, hovers);
  languages.registerHoverProvider(
    id,
    helpHovers((model) => propsOfModel.get(model)?.()),
  );
  return id;
}
