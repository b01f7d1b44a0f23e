// The package exports no path to its one-file sheet.
import monacoSheet from "../../../node_modules/monaco-editor/min/vs/editor/editor.main.css?inline";
import type { TokenKind } from "../tokens.js";
import { editor } from "./api.js";
import overrides from "./theme.css?inline";

/**
 * Monaco has one theme for a whole page, so ours holds no real colours. It only gives each kind of token a
 * numbered class, which editor.css colours from the tokens of whichever root the editor is in.
 */
const colourSlots = ["000001", "000002", "000003", "000004", "000005", "000006"] as const;
const slots: Record<TokenKind, number> = {
  plain: 0,
  keyword: 2,
  builtin: 3,
  literal: 4,
  string: 4,
  comment: 5,
  bracket: 5,
};

export const THEME = "ribcage";

editor.defineTheme(THEME, {
  base: "vs",
  inherit: false,
  encodedTokensColors: [...colourSlots],
  colors: {
    "editor.foreground": `#${colourSlots[0]}`,
    "editor.background": `#${colourSlots[1]}`,
    // Squiggles are images, drawn from these; both show on either ground.
    "editorError.foreground": "#e5534b",
    "editorWarning.foreground": "#c98a12",
  },
  rules: Object.entries(slots).map(([token, slot]) => ({ token, foreground: colourSlots[slot] })),
});

function sheetOf(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

/** Monaco measures its font in a box far above the page, where a host's styles would falsify the measures. */
function measuringSheet(host: HTMLElement): CSSStyleSheet {
  const { fontFamily, fontSize } = getComputedStyle(host);
  const box = 'body > div[style*="top: -50000px"]';
  // A layer's important rules outrank the page's.
  return sheetOf(`@layer ribcage {
    ${box} > div { all: initial !important; font: ${fontSize} ${fontFamily} !important }
    ${box} span { all: unset !important; white-space: pre !important }
  }`);
}

const overridesSheet = sheetOf(overrides);
let shadowSheet: CSSStyleSheet | undefined;

/** The document gets Monaco's own styles and font with its script; a shadow root needs the styles again. */
export function styleRootOf(host: HTMLElement): void {
  const root = host.getRootNode();
  if (!(root instanceof ShadowRoot || root instanceof Document)) return;
  if (root.adoptedStyleSheets.includes(overridesSheet)) return;
  if (root instanceof ShadowRoot) {
    if (!shadowSheet) document.adoptedStyleSheets.push(measuringSheet(host));
    shadowSheet ??= sheetOf(monacoSheet);
    root.adoptedStyleSheets.unshift(shadowSheet);
  }
  root.adoptedStyleSheets.push(overridesSheet);
}
