import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Entry, parseTopic, type Section, type Topic } from "../../web/help/topic.js";
import { escaped } from "./markdown.js";

const folders = ["lex", "ladder", "eopl", "scheme"];

/** The topics in one folder of the editor's help, in the order of their files' names. */
export function readTopics(root: string, folder: string): Topic[] {
  const path = join(root, "web/help/topics", folder);
  return readdirSync(path)
    .filter((name) => name.endsWith(".txt"))
    .sort()
    .map((name) => parseTopic(readFileSync(join(path, name), "utf8")));
}

function entryHtml(entry: Entry): string {
  const shapes = entry.map(({ shape }) => `<code>${escaped(shape)}</code>`).join("");
  const line = escaped(entry[0]?.line ?? "").replace(/`([^`]+)`/g, "<code>$1</code>");
  return `<div><dt>${shapes}</dt><dd>${line}</dd></div>`;
}

function sectionBlocks({ title, entries }: Section): string[] {
  if (entries.length === 0) return [];
  const list = `<dl class="builtins">\n${entries.map(entryHtml).join("\n")}\n</dl>`;
  return title ? [`### ${title}`, list] : [list];
}

/** The page that lists all the help that the editor gives. */
export function builtinsMarkdown(root: string): string {
  const topics = folders.flatMap((folder) => readTopics(root, folder));
  return [
    "# Built-ins",
    "Every keyword and built-in, with the line that the editor shows for it. The first three sections are for " +
      "the [small languages](languages.md), each of which has only some of its family's names. The others are " +
      "for [course Scheme](scheme.md).",
    "In a shape, `[x]` may be left out, and `x …` means that more of the same may follow. The rarer keyword arguments are not shown.",
    ...topics.flatMap(({ title, sections }) => [`## ${title}`, ...sections.flatMap(sectionBlocks)]),
  ].join("\n\n");
}
