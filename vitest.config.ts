import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** These packages import JSON without an import attribute, which Node refuses, and name source maps that they lack. */
const workflowTools = /@actions\/(workflow-parser|languageservice)/;

export default defineConfig({
  plugins: [
    {
      name: 'no-missing-source-maps',
      load: (id) =>
        workflowTools.test(id) && id.endsWith('.js')
          ? readFileSync(id, 'utf8').replace(/\/\/# sourceMappingURL=.*/, '')
          : null,
    },
  ],
  test: {
    include: ['test/**/*.test.ts'],
    // These need the real CLIs and a namespace: `npm run test:agents`.
    exclude: ['test/agent-clis/**', '**/node_modules/**'],
    globalSetup: 'test/support/global-setup.ts',
    // Most tests wait on real processes. The limit only ends a hang; no test depends on it.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 3,
    // No test mocks a module, so a worker imports the source once for all its files.
    isolate: false,
    server: { deps: { inline: [workflowTools] } },
  },
});
