// The two commands that hand out the built site.
import { copyFileSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import type { PlainCommand } from "./command.js";
import { isInside, realPathOf, siteFolder } from "./paths.js";
import { serveFolder } from "./serve.js";
import { print } from "./terminal.js";
import { reasonOf, UsageError } from "./usage-error.js";

export const usualPort = 8080;

function requireSite(): void {
  if (!existsSync(join(siteFolder, "index.html"))) {
    throw new UsageError("The site has not been built. Run `npm run build` first.");
  }
}

/** Drafts belong to an address, so the ports after the usual one are tried in a fixed order. */
async function listen(chosen: number | undefined): Promise<Server> {
  for (let port = chosen ?? usualPort; ; port += 1) {
    try {
      return await serveFolder(siteFolder, port);
    } catch (error) {
      const taken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
      if (taken && chosen === undefined && port < usualPort + 20) continue;
      const reason = taken ? "it is in use" : reasonOf(error);
      throw new UsageError(`Cannot listen on port ${port}: ${reason}. Choose another with --port.`);
    }
  }
}

export const serve: PlainCommand = {
  name: "serve",
  summary: "Serve the playground on 127.0.0.1",
  flags: [{ name: "port", value: "N", about: `${usualPort} or the next free one by default; 0 for any` }],
  example: "ribcage serve --port 3000",
  async perform(args) {
    const port = args.count("port", 65535);
    requireSite();
    const address = (await listen(port)).address() as AddressInfo;
    print(`Ribcage is at http://127.0.0.1:${address.port}/\nPress Ctrl+C to stop.`);
    return 0;
  },
};

function copySite(target: string, force: boolean): number {
  const names = readdirSync(siteFolder, { recursive: true, encoding: "utf8" }).filter((name) =>
    lstatSync(join(siteFolder, name)).isFile(),
  );
  const differs = (name: string) =>
    existsSync(join(target, name)) &&
    !readFileSync(join(target, name)).equals(readFileSync(join(siteFolder, name)));
  const inTheWay = force ? undefined : names.find(differs);
  if (inTheWay) {
    throw new UsageError(`${join(target, inTheWay)} is already there. Add --force to replace such files.`);
  }
  for (const name of names) {
    mkdirSync(dirname(join(target, name)), { recursive: true });
    // Copying onto a link would write to the file that it points at.
    rmSync(join(target, name), { force: true });
    copyFileSync(join(siteFolder, name), join(target, name));
  }
  return names.length;
}

export const site: PlainCommand = {
  name: "site",
  operand: "DIR",
  summary: "Copy the static site into a folder, for hosting",
  flags: [{ name: "force", about: "replace files that are already there, as when upgrading" }],
  example: "ribcage site public_html/ribcage",
  async perform(args) {
    const [target = ""] = args.operands;
    requireSite();
    if (isInside(realPathOf(siteFolder), realPathOf(target))) {
      throw new UsageError("The site cannot be copied into itself.");
    }
    try {
      print(`Copied ${copySite(target, args.has("force"))} files to ${target}`);
    } catch (error) {
      throw error instanceof UsageError
        ? error
        : new UsageError(`Cannot write to ${target}: ${reasonOf(error)}.`);
    }
    return 0;
  },
};
