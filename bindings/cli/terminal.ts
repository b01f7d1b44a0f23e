// Everything that the command prints passes through here, so no program can drive the terminal.
const controls = /(?!\r\n|[\n\t])\p{Cc}/gu;
const zeroWidth = /[\p{M}\p{Cf}]/u;
const doubleWidth =
  /[\p{Emoji_Presentation}\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60\u{20000}-\u{3FFFD}]/u;

/** Control characters become their one-column pictures, such as ␛. */
export function harmless(text: string): string {
  return text.replace(controls, (control) =>
    control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\uFFFD",
  );
}

function asLines(text: string): string {
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

/** Leaves the line open. */
export function write(text: string): void {
  process.stdout.write(harmless(text));
}

export function print(text: string): void {
  write(asLines(text));
}

export function printError(text: string): void {
  process.stderr.write(harmless(asLines(text)));
}

/** JSON itself escapes only the lower controls. */
export function printJson(value: unknown): void {
  const escaped = (control: string) => `\\u00${control.charCodeAt(0).toString(16)}`;
  print(JSON.stringify(value).replace(controls, escaped));
}

/** As many `filler`s as `text` has columns. Tabs stay, so they line up whatever their width. */
export function under(text: string, filler: string): string {
  const columns = (character: string) =>
    zeroWidth.test(character) ? 0 : doubleWidth.test(character) ? 2 : 1;
  return [...text]
    .map((character) => (character === "\t" ? "\t" : filler.repeat(columns(character))))
    .join("");
}
