import type { EditorProps } from "../editor.js";
import { Indenter, indentAfter } from "../indent.js";
import { type Tokenizer, tokenizerOf } from "../tokens.js";
import { type editor, KeyCode, Range } from "./api.js";

type Editor = editor.IStandaloneCodeEditor;

/** Indentation looks back no further than this for the start of the top-level form. */
const MOST_LINES_BACK = 2_000;

function linesBefore(model: editor.ITextModel, line: number): string[] {
  const first = Math.max(1, line - MOST_LINES_BACK);
  return Array.from({ length: line - first }, (_, index) => model.getLineContent(first + index));
}

function breakLine(
  code: Editor,
  model: editor.ITextModel,
  selection: Range,
  tokenize: Tokenizer | undefined,
) {
  const { startLineNumber: line, startColumn, endLineNumber, endColumn } = selection;
  const before = model.getLineContent(line).slice(0, startColumn - 1);
  const indent = indentAfter([...linesBefore(model, line), before], tokenize);
  const spaces = /^ */.exec(model.getLineContent(endLineNumber).slice(endColumn - 1))?.[0].length ?? 0;
  const range = new Range(line, startColumn, endLineNumber, endColumn + (indent ? spaces : 0));
  code.setSelection(range);
  code.trigger("indent", "type", { text: `\n${indent}` });
}

function reindent(code: Editor, model: editor.ITextModel, selection: Range, tokenize: Tokenizer) {
  const indenter = new Indenter(tokenize);
  for (const text of linesBefore(model, selection.startLineNumber)) indenter.read(text);
  const edits: editor.IIdentifiedSingleEditOperation[] = [];
  for (let line = selection.startLineNumber; line <= selection.endLineNumber; line += 1) {
    const text = model.getLineContent(line);
    const rest = text.trimStart();
    const { indent } = indenter;
    const spaces = rest === "" && !selection.isEmpty() ? "" : " ".repeat(indent ?? 0);
    indenter.read(indent === undefined ? text : spaces + rest);
    if (indent === undefined || text === spaces + rest) continue;
    edits.push({ range: new Range(line, 1, line, text.length - rest.length + 1), text: spaces });
  }
  code.pushUndoStop();
  code.executeEdits("indent", edits);
  code.pushUndoStop();
  const { startLineNumber: lineNumber, startColumn } = code.getSelection() ?? selection;
  const column = model.getLineFirstNonWhitespaceColumn(lineNumber) || model.getLineMaxColumn(lineNumber);
  if (selection.isEmpty() && startColumn < column) code.setPosition({ lineNumber, column });
}

/**
 * Enter and Tab, for this editor alone: Monaco's own key bindings are shared by a whole page.
 * Tab indents only in the midst of editing. On arriving by the keyboard, and after Escape or Ctrl+M, it moves on.
 */
export function handleTyping(
  code: Editor,
  host: HTMLElement,
  props: () => EditorProps,
  signal: AbortSignal,
): void {
  let editing = false;
  code.onDidBlurEditorText(() => {
    editing = false;
  });
  code.onMouseUp(() => {
    editing = true;
  });
  code.onKeyDown(({ keyCode, ctrlKey }) => {
    const leaving = keyCode === KeyCode.Escape || (ctrlKey && keyCode === KeyCode.KeyM);
    if (keyCode !== KeyCode.Shift) editing = !leaving;
  });

  function onKey(event: KeyboardEvent) {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const { language, readOnly, margin } = props();
    const model = code.getModel();
    const [selection, another] = code.getSelections() ?? [];
    if (!model || !selection || !code.hasTextFocus() || event.isComposing || altKey) return;
    const tokenize = language && language.family !== "eopl" ? tokenizerOf(language) : undefined;
    const take = () => {
      event.preventDefault();
      event.stopPropagation();
    };
    if (ctrlKey || metaKey) return;
    if (key === "Enter" && !another && !readOnly) {
      take();
      code.trigger("indent", "hideSuggestWidget", undefined);
      breakLine(code, model, selection, tokenize);
    } else if (key === "Tab" && !host.querySelector(".suggest-widget")?.clientHeight) {
      if (!editing || readOnly || !margin || (shiftKey && tokenize)) return event.stopPropagation();
      if (!tokenize) return;
      take();
      reindent(code, model, selection, tokenize);
    }
  }
  host.addEventListener("keydown", onKey, { capture: true, signal });
}
