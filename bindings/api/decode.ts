/** Windows-1252's bytes 0x80 to 0x9F. Some releases of Node decode them as Latin-1's controls. */
const windowsHighBytes = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

function detectUtf16(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark: a program is largely ASCII, whose high bytes are zeros, all on one side.
  const sample = bytes.subarray(0, 4096);
  const zeros = sample.filter((byte) => byte === 0).length;
  const oddZeros = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (bytes.length % 2 === 1 || zeros * 8 <= sample.length) return undefined;
  if (oddZeros > zeros * 0.9) return "utf-16le";
  return oddZeros < zeros * 0.1 ? "utf-16be" : undefined;
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. */
export function decode(file: ArrayBuffer | Uint8Array): string {
  const bytes = file instanceof Uint8Array ? file : new Uint8Array(file);
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const markedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder("utf-8", { fatal: !markedUtf8 }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\u0080-\u009f]/g, (control) => windowsHighBytes.charAt(control.charCodeAt(0) - 0x80));
  }
}
