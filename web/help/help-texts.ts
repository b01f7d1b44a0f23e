// All the help in one chunk, which is fetched when a line of it is first wanted.
import type { Language } from "../../bindings/api/types/catalog.js";
import { folderOf, type Help, helpIn, parseTopic } from "./topic.js";

const texts = import.meta.glob<string>("./topics/*/*.txt", { query: "?raw", import: "default", eager: true });

const helpByPath = new Map<string, Help>(
  Object.entries(texts).flatMap(([path, text]) => {
    const folder = path.split("/").at(-2);
    return helpIn(parseTopic(text)).map((help) => [`${folder}/${help.name}`, help] as const);
  }),
);

export function lookUp(language: Language, name: string): Help | undefined {
  return helpByPath.get(`${folderOf(language)}/${name}`);
}
