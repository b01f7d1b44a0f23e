import assert from "node:assert/strict";
import { readFileSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { serveFolder } from "../../lib/cli/serve.js";
import { commandPath, folderOf, ribcage, root, startServer } from "./support/command.mjs";

async function smallSite(context) {
  const folder = folderOf(context, {
    "site/index.html": "home",
    "site/notes/index.html": "notes",
    "site/an engine.wasm": "wasm",
    "site-private/secret.txt": "secret",
    "secret.txt": "secret",
  });
  symlinkSync(join(folder, "secret.txt"), join(folder, "site/link.txt"));
  symlinkSync(join(folder, "site-private"), join(folder, "site/linked"));
  const server = await serveFolder(join(folder, "site"), 0);
  context.after(() => server.close());
  const { address: host, port } = server.address();
  assert.equal(host, "127.0.0.1");
  // Unlike fetch, this sends the path exactly as it is written.
  const ask = (path, method = "GET") =>
    new Promise((resolve, reject) => {
      request({ host, port, path, method, agent: false }, async (response) => {
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) });
      })
        .on("error", reject)
        .end();
    });
  return { ask, folder, port };
}

test("files are served with their types", async (context) => {
  const { ask } = await smallSite(context);
  assert.equal((await ask("/?from=notes")).body, "home");
  assert.equal((await ask("/notes/")).body, "notes");
  assert.equal((await ask("/notes")).headers.location, "./notes/");
  assert.equal((await ask("/an%20engine.wasm")).headers["content-type"], "application/wasm");
  assert.equal((await ask("/", "HEAD")).headers["content-length"], "4");
  assert.equal((await ask("/", "POST")).status, 405);
});

test("nothing outside the site is served", async (context) => {
  const { ask, folder } = await smallSite(context);
  for (const path of [
    "/../secret.txt",
    "/%2e%2e/secret.txt",
    "/..%2fsecret.txt",
    "/..%5csecret.txt",
    "/notes/../../secret.txt",
    "/../site-private/secret.txt",
    `/${folder}/secret.txt`,
    "/link.txt",
    "/linked/secret.txt",
    "/linked",
    "/index.html%00",
    "/%",
  ]) {
    assert.equal((await ask(path)).status, 404, path);
  }
  assert.equal((await ask("/")).body, "home");
});

test("ribcage serve prints the address of the built site", async (context) => {
  const address = await startServer(context, [process.execPath, commandPath, "serve", "--port", "0"]);
  assert.equal(await (await fetch(address)).text(), readFileSync(join(root, "dist/index.html"), "utf8"));
});

test("a port in use is named", async (context) => {
  const { port } = await smallSite(context);
  const { status, stderr } = ribcage(["serve", "--port", String(port)]);
  assert.equal(status, 2);
  assert.match(stderr, new RegExp(`port ${port}: it is in use`));
});

test("ribcage site replaces a user's file only when told to", (context) => {
  const folder = folderOf(context, { "index.html": "my own page", "syllabus.txt": "week 1" });
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const refused = ribcage(["site", folder]);
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /index\.html is already there.*--force/);
  assert.equal(read("index.html"), "my own page");

  assert.equal(ribcage(["site", folder, "--force"]).status, 0);
  assert.equal(read("index.html"), readFileSync(join(root, "dist/index.html"), "utf8"));
  assert.equal(read("syllabus.txt"), "week 1");
  assert.equal(ribcage(["site", folder]).status, 0);
  assert.match(ribcage(["site", join(root, "dist"), "--force"]).stderr, /into itself/);
});
