// The keys of a tree. An item is opened, folded or followed by a click on its first line.

const ITEM = "[role=treeitem]";

export function itemWithKey(tree: Element | null, key: string): HTMLElement | null | undefined {
  return tree?.querySelector<HTMLElement>(`[data-key="${key}"]`);
}

/** Acts on a `keydown` inside a tree, and says whether the key was one of the tree's. */
export function moveInTree(event: KeyboardEvent): boolean {
  const item = (event.target as Element).closest<HTMLElement>(ITEM);
  if (!item || event.ctrlKey || event.metaKey || event.altKey) return false;
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(ITEM)];
  const index = items.indexOf(item);
  const expanded = item.getAttribute("aria-expanded");
  const activate = () => (item.firstElementChild as HTMLElement).click();
  const go = (to: HTMLElement | null | undefined) => {
    to?.focus({ preventScroll: true });
    to?.firstElementChild?.scrollIntoView({ block: "nearest" });
  };
  const actions: Record<string, () => unknown> = {
    ArrowDown: () => go(items[index + 1]),
    ArrowUp: () => go(items[index - 1]),
    ArrowRight: () => (expanded === "false" ? activate() : go(item.querySelector<HTMLElement>(ITEM))),
    ArrowLeft: () => (expanded === "true" ? activate() : go(item.parentElement?.closest<HTMLElement>(ITEM))),
    Home: () => go(items[0]),
    End: () => go(items.at(-1)),
    Enter: activate,
    " ": activate,
  };
  actions[event.key]?.();
  return Object.hasOwn(actions, event.key);
}
