import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "apps/*/test/**/*.test.ts", "docs/test/*.test.ts"],
    tags: [{ name: "slow", description: "Left to npm run test:full." }],
    testTimeout: 60_000,
    // By default one core is left free, which on two would halve the speed.
    maxWorkers: "100%",
  },
});
