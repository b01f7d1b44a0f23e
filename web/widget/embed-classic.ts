// embed-classic.js: the whole widget in one script, since a page opened from a file can fetch nothing.
import { Client, type EngineSource } from "../engine/client.js";
import { startApp } from "./app.js";
import { install } from "./install.js";

/** Written by the build: the worker's script, and the engine gzipped and in base64. */
declare const INLINED: { worker: string; wasm: string };

let workerUrl: string | undefined;

const inlinedSource: EngineSource = {
  // Bytes, not a module: a file's worker has an origin of its own, with which no module may be shared.
  async wasm() {
    const gzipped = new Blob([Uint8Array.from(atob(INLINED.wasm), (byte) => byte.charCodeAt(0))]);
    const inflated = gzipped.stream().pipeThrough(new DecompressionStream("gzip"));
    return new Uint8Array(await new Response(inflated).arrayBuffer());
  },

  spawn() {
    workerUrl ??= URL.createObjectURL(new Blob([INLINED.worker], { type: "text/javascript" }));
    return new Worker(workerUrl);
  },
};

const script = document.currentScript;
const scriptUrl = (script instanceof HTMLScriptElement && script.src) || location.href;
install(scriptUrl, (playground) => startApp(new Client(inlinedSource), playground));
