import createEngine from "../../build/wasm/engine.js";
import { Engine } from "./engine.js";

/** A new engine with its own memory. Unlike `load`, this brings no address of engine.wasm into a bundle. */
export async function instantiate(module: WebAssembly.Module): Promise<Engine> {
  let instance: WebAssembly.Instance | undefined;
  const native = await new Promise<Awaited<ReturnType<typeof createEngine>>>((resolve, reject) => {
    createEngine({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports)
          .then((made) => {
            instance = made;
            done(made);
          })
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  return new Engine(native, instance?.exports.memory as WebAssembly.Memory);
}
