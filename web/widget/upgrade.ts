import { parseSwitches } from "../../bindings/links/readable.js";
import type { AppLoader } from "./element.js";
import { whenNear } from "./near.js";

const LANGUAGE_CLASS = /(?:^|\s)language-(\S+)/;

/** Most generators put the class on `<code>`; Jekyll and MkDocs put it on a wrapper. */
function labelled(block: Element): Element | undefined {
  const wrapper = block.parentElement;
  return [block.querySelector("code"), block, wrapper, wrapper?.parentElement].find(
    (element): element is Element => LANGUAGE_CLASS.test(element?.getAttribute("class") ?? ""),
  );
}

function wrap(block: HTMLElement, label: Element, language: string): void {
  const widget = document.createElement("rib-cage");
  widget.setAttribute("language", language);
  // The widget reads each of its attributes with a `data-` before it too.
  for (const { name, value } of [label, block].flatMap(({ attributes }) => [...attributes])) {
    if (/^data-[a-z-]+$/.test(name)) widget.setAttribute(name, value);
  }
  block.before(widget);
  widget.append(block);
}

/**
 * Turns each `<pre><code class="language-…">` of a language that the engine has into a widget, as it nears the
 * viewport. `aliases` is such as "racket=scheme eopl=letrec".
 */
export function upgradeBlocks(aliases: string, loadApp: AppLoader): void {
  const renamed = new Map(Object.entries(parseSwitches(aliases.toLowerCase())));
  const seen = new WeakSet<Element>();

  const consider = (block: HTMLElement) => {
    const label = labelled(block);
    const name = LANGUAGE_CLASS.exec(label?.getAttribute("class") ?? "")?.[1]?.toLowerCase();
    if (
      !label ||
      !name ||
      seen.has(block) ||
      block.closest("rib-cage, .no-ribcage") ||
      label.matches(".no-ribcage")
    )
      return;
    seen.add(block);
    const language = renamed.get(name) ?? name;
    whenNear(block, () =>
      loadApp(language).then(
        ({ languages }) => languages.includes(language) && wrap(block, label, language),
        (error) => console.warn("Ribcage could not be loaded:", error),
      ),
    );
  };

  const blocks = document.getElementsByTagName("pre");
  const scan = () => [...blocks].forEach(consider);
  scan();
  // Some sites turn pages without loading a new document.
  new MutationObserver(scan).observe(document.body, { childList: true, subtree: true });
}
