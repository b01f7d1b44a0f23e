import { Lexer, type Token, type Tokens } from "marked";
import { addressOnSite, type Page } from "./markdown.js";

export type Link = { file: string; name: string };
/** Pages that belong together, and what they cover, in Markdown. */
export type Row = { links: Link[]; covers: string };
/** The pages for one kind of reader. */
export type Part = { readers: string; rows: Row[] };

const builtinsRow: Row = {
  links: [{ file: "builtins.html", name: "Built-ins" }],
  covers: "Every keyword and built-in, by topic",
};

const isTable = (token: Token): token is Tokens.Table => token.type === "table";
const isLink = (token: Token): token is Tokens.Link => token.type === "link";

/** The README's table of pages, with the list of built-ins and any page that the table leaves out. */
export function contentsOf(readme: string, pages: Page[]): Part[] {
  const table = Lexer.lex(readme)
    .filter(isTable)
    .find(({ header }) => header[1]?.text === "Page");
  if (!table) throw new Error("README.md needs a table of pages, with the columns For, Page and Covers.");
  const parts: Part[] = [];
  for (const [readers, named, covers] of table.rows) {
    if (readers?.text) parts.push({ readers: readers.text, rows: [] });
    const links = (named?.tokens ?? []).filter(isLink).flatMap(({ href, text }) => {
      const file = addressOnSite(`../${href}`);
      return file ? [{ file, name: text }] : [];
    });
    parts.at(-1)?.rows.push({ links, covers: covers?.text ?? "" });
  }
  parts[0]?.rows.push(builtinsRow);
  const listed = parts.flatMap(({ rows }) => rows).flatMap(({ links }) => links.map(({ file }) => file));
  const rows = pages
    .filter(({ file }) => !listed.includes(file))
    .map(({ file, title }) => ({ links: [{ file, name: title }], covers: "" }));
  return rows.length > 0 ? [...parts, { readers: "Everyone", rows }] : parts;
}

/** The manual's first page. */
export function contentsMarkdown(parts: Part[]): string {
  const link = ({ file, name }: Link) => `[${name}](${file.replace(".html", ".md")})`;
  const item = ({ links, covers }: Row) => `- ${links.map(link).join(", ")}${covers && `<br>${covers}`}`;
  return [
    "# The Ribcage manual",
    "Ribcage runs the programs of a programming-languages course, steps through them in both directions, and " +
      "draws their environments. [Open the playground](../index.html), or start with " +
      "[the sample chapter](../web/public/chapter.html).",
    ...parts.flatMap(({ readers, rows }) => [`## For ${readers.toLowerCase()}`, rows.map(item).join("\n")]),
  ].join("\n\n");
}
