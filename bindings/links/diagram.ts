/** The options of the diagram that the reader has set, such as `{ controlLinks: true }`. */
export type DiagramChoices = Record<string, boolean | string>;

/** Reads `controlLinks boxes=false`; commas serve as well as spaces. */
export function parseDiagramChoices(text: string): DiagramChoices {
  const choices = (text.match(/[^\s,;]+/g) ?? []).map((choice) => {
    const [name, value = "true"] = choice.split(/[=:]/);
    return [name, value === "true" || (value !== "false" && value)];
  });
  return Object.fromEntries(choices);
}

export function formatDiagramChoices(choices: DiagramChoices): string {
  return Object.entries(choices)
    .map(([name, value]) => (value === true ? name : `${name}=${value}`))
    .join(" ");
}

/** A link is worth opening without its diagram's options, so ones that cannot be read are only dropped. */
export function asDiagramChoices(data: unknown): DiagramChoices | undefined {
  if (typeof data !== "object" || data === null || Array.isArray(data)) return undefined;
  const choices = Object.entries(data).filter(([, value]) => ["boolean", "string"].includes(typeof value));
  return choices.length > 0 ? Object.fromEntries(choices) : undefined;
}
