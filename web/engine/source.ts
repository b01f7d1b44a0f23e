import wasmUrl from "../../build/wasm/engine.wasm?url";
import type { EngineSource } from "./lane.js";
import workerUrl from "./worker.ts?worker&url";

/** The engine as files of the site, which may be another origin than the page's. */
export const engineSource: EngineSource = {
  async wasm() {
    const response = await fetch(wasmUrl);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    // Streaming insists on the right media type, which not every static host sends.
    return response.headers.get("Content-Type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());
  },

  spawn() {
    const url = new URL(workerUrl, location.href);
    if (url.origin === location.origin) return new Worker(url, { type: import.meta.env.DEV ? "module" : "classic" });
    // A worker's own script must be of the page's origin, but what that script imports need not be.
    const shim = new Blob([`importScripts(${JSON.stringify(url.href)})`], { type: "text/javascript" });
    return new Worker(URL.createObjectURL(shim));
  },
};
