import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { decodeLink, encodeLink, LINK_LIMIT } from "../../lib/links/index.js";
import { releases } from "../compatibility/releases.mjs";

const packed = releases
  .find(({ name }) => name === "15cb9cf")
  .json("links.json")
  .filter(({ link }) => link.startsWith("#v1/"));

const pack = (text) => `v1/${deflateRawSync(text).toString("base64url")}`;
const refused = (link, reason) => assert.rejects(decodeLink(link), { name: "LinkError", reason });

test("a link is base64url of raw-deflated JSON", async () => {
  const { snapshot } = packed[3];
  const link = await encodeLink(snapshot);
  assert.match(link, /^v1\/[\w-]+$/);
  assert.deepEqual(JSON.parse(inflateRawSync(Buffer.from(link.slice(3), "base64url"))), snapshot);
});

test("a hand-written link holds every field", async () => {
  const link =
    "#language=letrec&source=-(x%2C1)&scope=dynamic&step=12&view=compare&compare=passing=name,cond=eager" +
    "&bindings=((x%203))&file.a.scm=1";
  assert.deepEqual(await decodeLink(link), {
    language: "letrec",
    source: "-(x,1)",
    options: { scope: "dynamic" },
    bindings: "((x 3))",
    files: { "a.scm": "1" },
    view: "compare",
    compare: { passing: "name", cond: "eager" },
    step: 12,
  });
});

test("both forms of link hold entries and input", async () => {
  const snapshot = { language: "scheme", source: "(read)", entries: ["(f 1)", "x"], input: "7\n\x04" };
  assert.deepEqual(
    await decodeLink("#language=scheme&source=(read)&entry=(f%201)&entry=x&input=7%0A%04"),
    snapshot,
  );
  assert.deepEqual(await decodeLink(await encodeLink(snapshot)), snapshot);
  const empty = await encodeLink({ ...snapshot, entries: [], input: "" });
  assert.deepEqual(await decodeLink(empty), { language: "scheme", source: "(read)" });
  for (const wrong of [{ entries: "x" }, { entries: [1] }, { input: ["7"] }])
    await refused(pack(JSON.stringify({ ...snapshot, ...wrong })), "damaged");
});

test("a plus sign means what its writer meant", async () => {
  for (const source of ["(+ 1 2)", "+(1,2)", "-(+(1,2),+(3,4))", " (+ a+b  c) % 100%", "( + )"]) {
    assert.equal((await decodeLink(new URLSearchParams({ source }).toString())).source, source);
    assert.equal((await decodeLink(`source=${encodeURIComponent(source)}`)).source, source);
  }
  for (const source of ["(+ 1 2)", "+(1,2)", "-(+(1,2),+(3,4))", "1 % one"]) {
    assert.equal((await decodeLink(new URL(`http://host/#source=${source}`).hash)).source, source);
  }
});

test("an ordinary anchor is no link", async () => {
  for (const anchor of ["", "#", "#top", "#variables", "#v2-notes", "#a=b"]) {
    assert.equal(await decodeLink(anchor), undefined);
  }
});

test("a link cut anywhere is called damaged", async () => {
  const { link } = packed[2];
  for (let length = "#v1".length; length < link.length - 1; length++)
    await refused(link.slice(0, length), "damaged");
});

test("a link survives mail and chat", async () => {
  const { link, snapshot } = packed[2];
  for (const mangled of [
    `${link}).`,
    `${link}==`,
    `${link.slice(0, 40)}%0D%0A${link.slice(40)}`,
    link.replace("/", "%2F"),
  ]) {
    assert.deepEqual(await decodeLink(mangled), snapshot);
  }
});

test("a newer version is refused, and a newer field ignored", async () => {
  await refused("#v2/abc", "newer");
  await refused("#v10/", "newer");
  assert.deepEqual(await decodeLink(pack('{"language":"l1","source":"1","sound":"on"}')), {
    language: "l1",
    source: "1",
  });
});

test("data of the wrong shape is called damaged", async () => {
  const wrong = [
    { source: 1 },
    { step: -1 },
    { step: 1.5 },
    { files: ["a"] },
    { options: { scope: {} } },
    { view: 3 },
  ];
  for (const fields of wrong)
    await refused(pack(JSON.stringify({ language: "l1", source: "", ...fields })), "damaged");
  for (const text of ["null", "[]", "{", "[".repeat(1_000_000)]) await refused(pack(text), "damaged");
  await refused("#source=1&step=two", "damaged");
});

test("a file may be called __proto__", async () => {
  const { files } = await decodeLink("#source=1&file.__proto__=text");
  assert.deepEqual(Object.entries(files), [["__proto__", "text"]]);
});

test("the limit holds just under and just over, for writer and reader", async () => {
  const room = LINK_LIMIT - JSON.stringify({ language: "l1", source: "" }).length;
  const largest = { language: "l1", source: "x".repeat(room) };
  const over = { language: "l1", source: "x".repeat(room + 1) };
  assert.deepEqual(await decodeLink(await encodeLink(largest)), largest);
  await assert.rejects(encodeLink(over), { reason: "too-large" });
  await refused(pack(JSON.stringify(over)), "too-large");
  assert.equal((await decodeLink(`source=${"x".repeat(LINK_LIMIT)}`)).source.length, LINK_LIMIT);
  await refused(`source=${"x".repeat(LINK_LIMIT + 1)}`, "too-large");
});

test("a link that would inflate to two gigabytes is refused before the memory is spent", async () => {
  const megabyte = deflateRawSync(Buffer.alloc(1 << 20, " "), { finishFlush: 3 });
  const link = `v1/${Buffer.concat(Array(2000).fill(megabyte)).toString("base64url")}`;
  const before = process.resourceUsage().maxRSS;
  await refused(link, "too-large");
  assert.ok(process.resourceUsage().maxRSS - before < 100_000, "kilobytes");
});
