import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: "./",
  publicDir: "web/public",
  cacheDir: "build/vite",
  // Only a classic worker can import its script from another origin, or start from a file.
  worker: { format: "iife" },
  build: {
    target: "es2022",
    // A data: address would need its own entry in a content security policy.
    assetsInlineLimit: 0,
    // Monaco is one large chunk on purpose: it loads after the first result.
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
  },
});
