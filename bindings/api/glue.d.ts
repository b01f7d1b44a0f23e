// The script that Emscripten writes. It is declared here so that types can be checked before any build.
declare module "*/build/wasm/engine.js" {
  export default function createEngine(settings: {
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
  }): Promise<import("./native.js").NativeEngine>;
}
