import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Most tests wait on real processes. The limit only ends a hang; no test depends on it.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 3,
    // These packages import JSON without an import attribute, which Node refuses.
    server: { deps: { inline: [/@actions\/(workflow-parser|languageservice)/] } },
  },
});
