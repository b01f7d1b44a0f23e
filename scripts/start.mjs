// npm start [-- --port N]
import { buildAll } from "./steps/compile.mjs";
import { setUp, tools } from "./steps/setup.mjs";
import { announce, main } from "./steps/shell.mjs";

await main(async () => {
  setUp(tools.build);
  await buildAll();
  announce("Serving");
  // The command runs in this process, so that stopping it stops the server.
  process.argv.splice(2, 0, "serve");
  await import(new URL("../lib/cli/main.js", import.meta.url).href);
});
