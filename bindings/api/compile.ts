/** The engine's WebAssembly: compiled, as bytes, or by its address. */
export type WasmSource = WebAssembly.Module | BufferSource | URL | string;

async function compileFile(url: URL): Promise<WebAssembly.Module> {
  // A computed name keeps bundlers for the browser from following this import.
  const name = ["node:fs", "promises"].join("/");
  const { readFile } = await import(/* @vite-ignore */ /* webpackIgnore: true */ name);
  return WebAssembly.compile(await readFile(url));
}

async function download(url: URL | string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Could not fetch the engine from ${url}: HTTP ${response.status}.`);
  // Streaming demands this exact type, which some static hosts do not send.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** A compiled module can be posted to any number of workers, which then share one download. */
export async function compile(wasm: WasmSource): Promise<WebAssembly.Module> {
  if (wasm instanceof WebAssembly.Module) return wasm;
  if (wasm instanceof ArrayBuffer || ArrayBuffer.isView(wasm))
    return WebAssembly.compile(wasm as BufferSource);
  if (typeof wasm !== "string" && !((wasm as unknown) instanceof URL)) {
    throw new TypeError("The engine must be given as a WebAssembly.Module, as bytes, or as a URL.");
  }
  const url = String(wasm);
  const inNode = Boolean(globalThis.process?.versions?.node);
  return inNode && url.startsWith("file:") ? compileFile(new URL(url)) : download(url);
}
