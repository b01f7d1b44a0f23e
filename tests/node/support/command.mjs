import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../../", import.meta.url));
export const commandPath = join(root, "lib/cli/main.js");

/** A folder of the given files that lasts as long as the test. */
export function folderOf(context, files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "ribcage-")));
  context.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function ribcage(words, settings = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [commandPath, ...words], {
    encoding: "utf8",
    maxBuffer: 1 << 26,
    ...settings,
  });
  return { status, stdout, stderr };
}

/** Starts a server that lasts as long as the test, and gives the address that it prints. */
export async function startServer(context, [command, ...words], settings = {}) {
  // Its own process group, because npx leaves its child running when it is stopped.
  const server = spawn(command, words, { stdio: ["ignore", "pipe", "inherit"], detached: true, ...settings });
  const ended = once(server, "exit");
  context.after(() => {
    if (server.exitCode === null) process.kill(-server.pid);
    return ended;
  });
  const [printed] = await Promise.race([once(server.stdout, "data"), ended]);
  return /http:\S+/.exec(String(printed))[0];
}
