import type { View } from "./view.js";

/** In the order of their tabs. The first that suits the `model` switch is the default. */
export const views: View[] = [];
