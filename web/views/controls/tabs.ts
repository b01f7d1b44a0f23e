/** The arrow keys, Home and End of a `tablist`. They move the focus only, as choosing a tab may start a run. */
export function moveAmongTabs(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('[role="tab"]')];
  const index = tabs.indexOf(event.target as HTMLElement);
  const next = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
  if (next === undefined || index < 0 || event.altKey) return;
  event.preventDefault();
  tabs.at(next % tabs.length)?.focus();
}
