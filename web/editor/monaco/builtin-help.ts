import type { Language } from "../../../bindings/api/types/catalog.js";
import { helpAt } from "../../help/help-at.js";
import { type Help, helpFor } from "../../help/help-for.js";
import type { EditorProps } from "../editor.js";
import { editor, languages, Range } from "./api.js";

/** The shape as code, and the line under it. Outside its code, a line has nothing that Markdown would change. */
function markdownOf({ shape, line }: Help) {
  return { value: `\`${shape}\`\n\n${line}` };
}

export function helpHovers(
  propsOf: (model: editor.ITextModel) => EditorProps | undefined,
): languages.HoverProvider {
  return {
    async provideHover(model, { lineNumber: line, column }) {
      const props = propsOf(model);
      const help = props && (await helpAt(props, { line, column }));
      if (!help) return undefined;
      const range = new Range(line, help.column, line, help.column + help.name.length);
      return { range, contents: [markdownOf(help)] };
    },
  };
}

let detailsOpened = false;

/**
 * Monaco starts with the pane beside its completions shut, and has no option for it. Opened once, it stays so in
 * every editor of the page, until the user shuts it.
 */
function openDetails(): void {
  const focused = editor.getEditors().find((code) => code.hasTextFocus());
  if (detailsOpened || !focused) return;
  detailsOpened = true;
  focused.trigger("ribcage", "toggleSuggestionDetails", undefined);
}

/** Adds its help to the completion that is selected, unless that is one of the program's own names. */
export function helpCompletions(
  language: Language,
): languages.CompletionItemProvider["resolveCompletionItem"] {
  return async (item, selection) => {
    const isOwn = item.kind === languages.CompletionItemKind.Variable;
    const help = isOwn ? undefined : await helpFor(language, item.insertText);
    if (!help) return item;
    // The pane opens only for an item that already has its text.
    setTimeout(() => selection.isCancellationRequested || openDetails());
    return { ...item, documentation: markdownOf(help) };
  };
}
