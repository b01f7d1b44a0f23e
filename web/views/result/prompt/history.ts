const MOST_TEXTS = 500;

/** What has been entered, for Up and Down. Changes made on the way through it stay until the next entry. */
export class History {
  #texts: string[] = [];
  /** How far back the box is; 0 is the new text. */
  #distance = 0;
  readonly #changed = new Map<number, string>();

  add(text: string): void {
    this.#distance = 0;
    this.#changed.clear();
    if (text.trim() !== "" && text !== this.#texts[0])
      this.#texts = [text, ...this.#texts.slice(0, MOST_TEXTS)];
  }

  /** Takes in entries that came with a link or a draft. */
  include(entries: string[]): void {
    const known = new Set(this.#texts.map((text) => text.trimEnd()));
    for (const text of entries.slice(-MOST_TEXTS)) if (!known.has(text.trimEnd())) this.add(text);
  }

  /** The text before or after `current`, unless there is none. */
  move(current: string, backwards: boolean): string | undefined {
    const distance = this.#distance + (backwards ? 1 : -1);
    const text = this.#changed.get(distance) ?? this.#texts[distance - 1];
    if (text === undefined) return undefined;
    this.#changed.set(this.#distance, current);
    this.#distance = distance;
    return text;
  }
}
