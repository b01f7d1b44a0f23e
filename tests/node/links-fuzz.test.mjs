// A longer run: RIBCAGE_FUZZ_SECONDS=600 RIBCAGE_FUZZ_SEED=7 node --test tests/node/links-fuzz.test.mjs
import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateRawSync } from "node:zlib";
import { asSnapshot, decodeLink, encodeLink, LinkError } from "../../lib/links/index.js";

const seed = Number(process.env.RIBCAGE_FUZZ_SEED ?? 1);
const deadline = Date.now() + 1000 * Number(process.env.RIBCAGE_FUZZ_SECONDS ?? 0);

let state = seed;
function below(bound) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * bound);
}
const pick = (items) => items[below(items.length)];
const many = (most, make) => Array.from({ length: below(most + 1) }, make);

const pieces = [
  ...'()+%&=#/\\"{}[],:.- \n\0λ😀\ud800\ufeff',
  ...[
    "%2",
    "%ff",
    "%20",
    "v1/",
    "__proto__",
    "</script>",
    "null",
    "1e999",
    "-1",
    "12",
    "file.",
    "step=",
    "compare=",
    "source=",
  ],
];
const text = () => many(12, () => pick(pieces)).join("");
const table = () => Object.fromEntries(many(3, () => [text(), text()]));
const anything = () =>
  pick([text, table, () => null, () => below(100) - 3, () => [text()], () => ({ a: table() })])();

function snapshot() {
  const optional = {
    options: table(),
    bindings: text(),
    files: table(),
    view: text(),
    compare: table(),
    step: below(1e9),
  };
  return {
    language: text(),
    source: text(),
    ...Object.fromEntries(Object.entries(optional).filter(() => below(2))),
  };
}

function mutate(items, make) {
  const result = [...items];
  for (let edits = 1 + below(3); edits > 0; edits--)
    result.splice(below(result.length + 1), below(3), ...many(2, make));
  return below(8) ? result : result.slice(0, below(result.length));
}

const link = (bytes) => `v1/${Buffer.from(bytes).toString("base64url")}`;
const json = () => JSON.stringify(snapshot());

// One for each layer of the decoder, so that damage gets past the layers before it.
const damagedLinks = [
  () => mutate(link(deflateRawSync(json())), () => pick(pieces)).join(""),
  () => link(mutate(deflateRawSync(json()), () => below(256))),
  () => link(deflateRawSync(Buffer.from(mutate(Buffer.from(json()), () => below(256))))),
  () => link(deflateRawSync(mutate(json(), () => pick(pieces)).join(""))),
  () => link(deflateRawSync(JSON.stringify({ ...snapshot(), [pick(Object.keys(snapshot()))]: anything() }))),
  () => `${pick(["source", "language"])}=${many(6, text).join("&")}`,
];

test(`the decoder gives a sound snapshot or a LinkError (seed ${seed})`, async (context) => {
  const outcomes = { opened: 0, refused: 0 };
  for (let round = 0; round < 1500 || Date.now() < deadline; round++) {
    const fragment = pick(damagedLinks)();
    const opened = await decodeLink(fragment).catch((error) => {
      assert.ok(error instanceof LinkError, `${JSON.stringify(fragment)}: ${error}`);
    });
    outcomes[opened ? "opened" : "refused"] += 1;
    const sound = opened ?? asSnapshot(snapshot());
    assert.deepEqual(await decodeLink(await encodeLink(sound)), sound, JSON.stringify(fragment));
  }
  context.diagnostic(JSON.stringify(outcomes));
  assert.ok(outcomes.opened > 100 && outcomes.refused > 100);
});
