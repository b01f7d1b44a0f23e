import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { checkPlatform } from "../../scripts/steps/platform.mjs";
import { folderOfHeader } from "../../scripts/steps/setup.mjs";
import { folderOf } from "./support/command.mjs";

test("set-up accepts the versions of Node that Vite does", () => {
  for (const version of ["20.19.0", "22.12.0", "23.0.0", "24.1.0"]) {
    assert.doesNotThrow(() => checkPlatform("linux", version));
  }
  for (const version of ["18.20.0", "20.18.3", "21.7.3", "22.11.0"]) {
    assert.throws(() => checkPlatform("darwin", version), { message: new RegExp(`is Node ${version}`) });
  }
});

test("on Windows, set-up names WSL", () => {
  assert.throws(() => checkPlatform("win32", "24.1.0"), /WSL/);
});

test("a header is found wherever CMake is told to look", (context) => {
  const prefix = folderOf(context, { "include/elsewhere/only.hpp": "" });
  assert.equal(folderOfHeader("elsewhere/only.hpp"), undefined);
  process.env.CMAKE_PREFIX_PATH = prefix;
  assert.equal(folderOfHeader("elsewhere/only.hpp"), join(prefix, "include"));
});
