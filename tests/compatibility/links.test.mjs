import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../lib/api/index.js";
import { decodeLink, encodeLink, programOf } from "../../lib/links/index.js";
import { landingOf, releases } from "./releases.mjs";

const engine = await load();

for (const release of releases) {
  for (const { link, snapshot, landing } of release.json("links.json")) {
    test(`${release.name}: ${link.slice(0, 80)}`, async () => {
      assert.deepEqual(await decodeLink(link), snapshot);
      assert.deepEqual(await decodeLink(await encodeLink(snapshot)), snapshot);
      assert.deepEqual(landingOf(engine, programOf(snapshot), snapshot.step), landing);
    });
  }
}
