// embed.js: the small part that every reader of a page fetches.
import { install } from "./install.js";

install(import.meta.url, async (playground, language) => {
  const { startApp, widgetClient } = await import("./fetched.js");
  return startApp(widgetClient(language), playground);
});
