/** About a screen ahead, so that a widget is ready by the time it is reached. */
const MARGIN = "600px";

/** Calls back once, when the element nears the viewport; a hidden one never does. Gives the function that cancels. */
export function whenNear(element: Element, action: () => void): () => void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      action();
    },
    { rootMargin: MARGIN },
  );
  observer.observe(element);
  return () => observer.disconnect();
}
