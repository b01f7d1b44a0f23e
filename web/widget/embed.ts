// embed.js: the small part that every reader of a page fetches.
import { install } from "./install.js";

install(import.meta.url, async (playground) => {
  const [{ startApp }, { engineSource }] = await Promise.all([
    import("./app.js"),
    import("../engine/source.js"),
  ]);
  return startApp(engineSource, playground);
});
