import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as api from "../../lib/api/index.js";
import { answerTo, fieldsOf, releases } from "./releases.mjs";

const engine = await api.load();
const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));

function assertKept(released, current) {
  assert.deepEqual(
    released.filter((name) => !current.includes(name)),
    [],
  );
}

for (const release of releases) {
  const { entryPoints, exports, languages, switches, calls } = release.json("api.json");

  test(`${release.name}: the package's entry points and exports`, () => {
    assertKept(entryPoints, Object.keys(manifest.exports));
    assertKept(exports, Object.keys(api));
  });

  test(`${release.name}: the ids of languages and switches, and the defaults`, () => {
    const catalog = engine.catalog();
    const idsOf = (items) => items.map(({ id }) => id);
    assertKept(languages, idsOf(catalog.languages));
    for (const [id, values] of Object.entries(switches)) {
      const current = idsOf(catalog.switches.find((candidate) => candidate.id === id).values);
      assertKept(values, current);
      assert.equal(current[0], values[0]);
    }
  });

  for (const call of calls) {
    test(`${release.name}: ${call.program ? "timeline" : "engine"}.${call.member}`, () => {
      assertKept(call.fields, fieldsOf(answerTo(engine, call)));
    });
  }
}
