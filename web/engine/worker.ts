import { instantiate } from "../../bindings/api/instantiate.js";
import { EngineHost } from "./host.js";
import { type FromWorker, messageOf, type ToWorker } from "./protocol.js";

const post = (message: FromWorker) => self.postMessage(message);

// A timer would do, but browsers stretch nested timers to 4 ms, a third of the engine's time.
const channel = new MessageChannel();
function defer(turn: () => void): void {
  channel.port1.onmessage = turn;
  channel.port2.postMessage(undefined);
}

let host: EngineHost | undefined;

self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
  if (data.type !== "load") return host?.receive(data);
  try {
    const module = data.wasm instanceof Uint8Array ? await WebAssembly.compile(data.wasm) : data.wasm;
    host = new EngineHost(await instantiate(module), post, defer);
    post({ type: "loaded" });
  } catch (error) {
    post({ type: "load-failed", message: messageOf(error) });
  }
};
self.onmessageerror = () =>
  post({ type: "load-failed", message: "The worker could not receive the engine." });
