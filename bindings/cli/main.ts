#!/usr/bin/env node
import { parseArgs } from "node:util";
import { siteFolder } from "./paths.js";
import { serveFolder } from "./serve.js";

const { values } = parseArgs({
  allowPositionals: true,
  options: { port: { type: "string", default: "8080" } },
});
await serveFolder(siteFolder, Number(values.port));
console.log(`Ribcage is at http://127.0.0.1:${values.port}/`);
