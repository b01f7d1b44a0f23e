// npm runs this before it packs, when another project installs this one from git, and also after a plain
// `npm ci` here. Only the last needs no build.
import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { root } from "./steps/shell.mjs";

const packing = ["pack", "publish", "link"].includes(process.env.npm_command ?? "");
const startedHere = (realpathSync(process.env.INIT_CWD ?? root) + sep).startsWith(root);
if (packing || !startedHere) await import("./build.mjs");
