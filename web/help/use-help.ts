import { languageOf, type Model, textOf } from "../state/model.js";
import { useAnswer } from "../views/use-answer.js";

/** The help on the keyword or built-in at the cursor, as a sentence for the line under the editor. */
export function useHelpAtCursor(model: Model): string | undefined {
  const { cursor, file } = model;
  const language = languageOf(model);
  const text = textOf(model, file);
  const names = model.analysis?.names;
  return useAnswer(async () => {
    if (!cursor || !names || cursor.file !== file) return undefined;
    // Not in a widget's first download, which has no cursor yet.
    const { helpAt } = await import("./help-at.js");
    const help = await helpAt({ text, language, names }, cursor);
    return help && `\`${help.shape}\` ${help.line}`;
  }, [text, language, names, cursor, file]).answer;
}
