// npm run build [-- --quick]
import { buildAll } from "./steps/compile.mjs";
import { setUp, tools } from "./steps/setup.mjs";
import { announce, main } from "./steps/shell.mjs";

await main(async () => {
  setUp(tools.build);
  await buildAll(process.argv.includes("--quick"));
  announce("The site is in dist/");
});
