import assert from "node:assert/strict";
import { test } from "node:test";
import { commandPath, folderOf, ribcage, startServer } from "../node/support/command.mjs";
import { releases } from "./releases.mjs";

for (const release of releases) {
  const { files, runs, serve } = release.json("command.json");

  for (const { words, input, status, prints } of runs) {
    test(`${release.name}: ribcage ${words.join(" ")}`, (context) => {
      const ran = ribcage(words, { cwd: folderOf(context, files), input });
      assert.equal(ran.status, status, ran.stderr);
      assert.match(ran.stdout + ran.stderr, new RegExp(prints));
    });
  }

  test(`${release.name}: ribcage ${serve.words.join(" ")}`, async (context) => {
    const address = await startServer(context, [process.execPath, commandPath, ...serve.words]);
    for (const path of serve.paths) {
      const response = await fetch(new URL(path, address));
      assert.equal(response.status, 200, path);
      await response.arrayBuffer();
    }
  });
}
