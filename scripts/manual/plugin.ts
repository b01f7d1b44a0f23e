import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { Plugin } from "vite";
import { builtinsMarkdown } from "./builtins.js";
import { contentsMarkdown, contentsOf } from "./contents.js";
import { pageHtml } from "./layout.js";
import { isPicture, renderPage } from "./markdown.js";

export const MANUAL_FOLDER = "manual";

/** The files of the manual, by their paths within its folder. */
function manualFiles(root: string): Map<string, string | Buffer> {
  const read = (path: string) => readFileSync(join(root, path), "utf8");
  const docs = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll(sep, "/"))
    .sort();
  const pages = docs
    .filter((path) => /^[^/]+\.md$/.test(path))
    .map((path) => renderPage(path, read(`docs/${path}`)));
  const contents = contentsOf(read("README.md"), pages);
  pages.push(
    renderPage("builtins.md", builtinsMarkdown(root)),
    renderPage("index.md", contentsMarkdown(contents)),
  );
  return new Map<string, string | Buffer>([
    ...pages.map((page) => [page.file, pageHtml(page, contents)] as const),
    ...docs.filter(isPicture).map((path) => [path, readFileSync(join(root, "docs", path))] as const),
    ["manual.css", read("web/styles/tokens.css") + read("web/manual/manual.css")],
    ["theme.js", read("web/manual/theme.js")],
  ]);
}

/** Adds docs/ to the site, as static pages. */
export function manual(): Plugin {
  let root: string;
  return {
    name: "ribcage:manual",
    apply: "build",
    configResolved(config) {
      root = config.root;
    },
    generateBundle() {
      for (const [path, source] of manualFiles(root)) {
        this.emitFile({ type: "asset", fileName: `${MANUAL_FOLDER}/${path}`, source });
      }
    },
  };
}
