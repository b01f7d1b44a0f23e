/** Not part of the program: its other files, and what highlighters add to a block of code. */
const ASIDES = "[data-file], [data-entry], button, style, .linenos, .lineno, .line-numbers-rows, .ln";
const BLOCKS = "p, div, pre, li";

/** Rich-text editors turn line ends into `<br>` and `<p>`, which `textContent` would run together. */
function rawText(parent: Element): string {
  let text = "";
  const endLine = () => {
    if (text && !text.endsWith("\n")) text += "\n";
  };
  let afterBreak = false;
  for (const node of parent.childNodes) {
    if (node instanceof Text) text += afterBreak ? node.data.replace(/^\n/, "") : node.data;
    afterBreak = node instanceof HTMLBRElement;
    if (!(node instanceof Element) || node.matches(ASIDES)) continue;
    if (node.matches(BLOCKS)) endLine();
    text += afterBreak ? "\n" : rawText(node);
    if (node.matches(BLOCKS)) endLine();
  }
  return text;
}

/** The program in an element, without the blank lines around it or the indentation of the HTML. */
export function textOf(element: Element): string {
  const lines = rawText(element).split("\n");
  const indents = lines.map((line) => line.search(/[^ \t\r]/));
  const margin = indents.reduce((least, indent) => (indent < 0 ? least : Math.min(least, indent)), Infinity);
  return lines
    .slice(
      indents.findIndex((indent) => indent >= 0),
      indents.findLastIndex((indent) => indent >= 0) + 1,
    )
    .map((line) => line.slice(margin))
    .join("\n");
}
