/** Light text means a dark page. Drawing the colour reads it in whatever notation the page wrote it. */
function isOnDark(element: Element): boolean {
  const context = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!context) return false;
  context.fillStyle = getComputedStyle(element).color;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = context.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}

/**
 * Keeps `target` light or dark like the page around `host`, which may differ from the system and may have a switch
 * of its own. Gives the function that stops it.
 */
export function followTheme(host: Element, target: HTMLElement, chosen: string | undefined): () => void {
  const fixed = chosen === "light" || chosen === "dark" ? chosen : undefined;
  const apply = () => {
    target.dataset.theme = fixed ?? (isOnDark(host) ? "dark" : "light");
  };
  apply();

  const listening = new AbortController();
  const { signal } = listening;
  const switches = new MutationObserver(apply);
  for (const element of [document.documentElement, document.body])
    switches.observe(element, { attributes: true });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", apply, { signal });
  // A page may fade from one theme to the other.
  document.addEventListener("transitionend", ({ target: faded }) => faded === document.body && apply(), {
    signal,
  });
  return () => {
    switches.disconnect();
    listening.abort();
  };
}
