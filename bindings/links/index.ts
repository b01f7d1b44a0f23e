import { LinkError } from "./link-error.js";
import { pack, unpack } from "./packed.js";
import { readReadable } from "./readable.js";
import type { Snapshot } from "./snapshot.js";

export { LINK_LIMIT, LinkError } from "./link-error.js";
export { formatSwitches, parseSwitches } from "./readable.js";
export { asSnapshot, programOf, type Snapshot } from "./snapshot.js";

/** Gives a URL fragment, without its `#`. Rejects with a `LinkError` if no reader would accept its size. */
export async function encodeLink(snapshot: Snapshot): Promise<string> {
  return `v1/${await pack(snapshot)}`;
}

/** Reads a fragment of either form, with or without its `#`. Gives nothing for an ordinary anchor; rejects only with a `LinkError`. */
export async function decodeLink(fragment: string): Promise<Snapshot | undefined> {
  const text = fragment.replace(/^#/, "");
  const packed = /^v(\d+)(?:\/|%2f|$)/i.exec(text);
  if (!packed) return readReadable(text);
  if (Number(packed[1]) > 1) {
    throw new LinkError(
      "newer",
      "This link was made by a newer version of Ribcage. Reload the page, or open it on a newer site.",
    );
  }
  return unpack(text.slice(packed[0].length));
}
