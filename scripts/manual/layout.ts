import type { Link, Part } from "./contents.js";
import { escaped, type Page } from "./markdown.js";

const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";

const list = (items: string[]) => `<ul>${items.map((item) => `<li>${item}</li>`).join("")}</ul>`;

/** Every page, and under the current one its sections. */
function navigation(page: Page, contents: Part[]): string {
  const sections = page.sections.map(({ id, html }) => `<a href="#${escaped(id)}">${html}</a>`);
  const item = ({ file, name }: Link) =>
    file === page.file
      ? `<a href="${escaped(file)}" aria-current="page">${escaped(name)}</a>${list(sections)}`
      : `<a href="${escaped(file)}">${escaped(name)}</a>`;
  const part = ({ readers, rows }: Part) =>
    `<p>${escaped(readers)}</p>${list(rows.flatMap(({ links }) => links.map(item)))}`;
  return contents.map(part).join("\n");
}

/** The contents come twice, since without a script one element cannot be open when wide and folded when narrow. */
export function pageHtml(page: Page, contents: Part[]): string {
  const links = navigation(page, contents);
  const title = page.file === "index.html" ? page.title : `${page.title} · Ribcage manual`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escaped(title)}</title>
<link rel="icon" href="../icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="manual.css">
<script src="theme.js"></script>
</head>
<body>
<header>
<a class="skip" href="#main-text">Skip to the text</a>
<a class="home" href="index.html"><img src="../icon.svg" alt="" width="26" height="26">Ribcage manual</a>
<a href="../">Playground</a>
</header>
<nav aria-label="Contents">
<div class="wide">${links}</div>
<details class="narrow"><summary>Contents</summary>${links}</details>
</nav>
<main id="main-text">
${page.html}</main>
</body>
</html>
`;
}
