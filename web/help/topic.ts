/** What the editor says of a keyword or a built-in. `line` has `backquoted` code, as the engine's sentences do. */
export type Help = { name: string; shape: string; line: string };

/** The names of one entry are synonyms, and share its line. */
export type Entry = Help[];
export type Section = { title: string | undefined; entries: Entry[] };
export type Topic = { title: string; sections: Section[] };

/** `(a|b x) -- Line.`, or `a :: shape -- Line.` for a name that does not start its shape. */
function parseEntry(text: string): Entry {
  const [, head, line] = /^(.+?) -- (.+)$/.exec(text) ?? [];
  if (!head || !line) throw new Error(`A line of help needs a shape, " -- " and a sentence: ${text}`);
  const [name = "", shape] = head.split(" :: ");
  if (shape) return [{ name, shape, line }];
  const [, before, names = "", after] = /^(\(?)([^\s()]+)(.*)$/.exec(head) ?? [];
  return names.split("|").map((name) => ({ name, shape: `${before}${name}${after}`, line }));
}

/** Reads a file of `topics/`, whose format docs/extending.md describes. */
export function parseTopic(text: string): Topic {
  const [heading = "", ...lines] = text.split(/\r?\n/).filter((line) => line.trim() !== "");
  const sections: Section[] = [{ title: undefined, entries: [] }];
  for (const line of lines) {
    if (line.startsWith("## ")) sections.push({ title: line.slice("## ".length), entries: [] });
    else sections.at(-1)?.entries.push(parseEntry(line));
  }
  return { title: heading.slice("# ".length), sections };
}

export function helpIn({ sections }: Topic): Help[] {
  return sections.flatMap(({ entries }) => entries.flat());
}

/** The folder of `topics/` that has a language's help. The small languages of one family share theirs. */
export function folderOf({ id, family }: { id: string; family: string }): string {
  return family === "scheme" && id !== "scheme" ? "ladder" : family;
}
