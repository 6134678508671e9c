import { dirname, join } from "node:path";
import { defineConfig } from "vitest/config";
import { PRECOMPILED, precompile } from "./scripts/precompile.js";

// Vite would take an ID that holds ".json" for JSON, and parse it again.
const VIRTUAL = "\0precompiled:";

export default defineConfig({
  plugins: [
    {
      name: "precompiled",
      enforce: "pre",
      resolveId: (id, importer) =>
        importer !== undefined && PRECOMPILED.test(id)
          ? VIRTUAL + Buffer.from(join(dirname(importer), id)).toString("hex")
          : undefined,
      load: (id) =>
        id.startsWith(VIRTUAL) ? precompile(Buffer.from(id.slice(VIRTUAL.length), "hex").toString()) : undefined,
    },
  ],
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/dist/**", "**/.cache/**"],
    // Many tests start compilers and servers, on CI machines that are busy.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
