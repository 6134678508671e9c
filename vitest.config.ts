import { dirname, join } from "node:path";
import { defineConfig } from "vitest/config";
import { PRECOMPILED, precompile } from "./scripts/precompile.js";

// Vite would take an ID that holds ".json" for JSON, and parse it again.
const VIRTUAL = "\0precompiled:";

const OF_RUNTIME = "runtimes/ts/**/*.test.ts";
const OF_COMMAND = "{catalog,cli,codegen,conformance,tools}/**/*.test.ts";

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
    projects: [
      { extends: true, test: { name: "ts", include: [OF_RUNTIME] } },
      { extends: true, test: { name: "command", include: [OF_COMMAND] } },
      { extends: true, test: { name: "integration", include: ["**/*.test.ts"], exclude: [OF_RUNTIME, OF_COMMAND] } },
    ],
    exclude: ["**/node_modules/**", "**/dist/**", "**/.cache/**"],
    // Vitest would keep one core free, which is half of a small CI machine.
    maxWorkers: "100%",
    // Many tests start compilers and servers, on CI machines that are busy.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
