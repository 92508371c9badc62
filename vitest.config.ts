import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** The files of each suite. Every other test file belongs to `unit`, which `npm test` runs. */
export const SUITES = {
  hosted: ['test/hosted/**/*.test.ts', 'test/entry/action/**/*.test.ts', 'test/agents/install.test.ts'],
  // Stories of the engine that take many rounds, isolated or as the Action.
  rounds: ['test/engine/{conflicts-and-gate,leaks,resuming,reuse,review,travel}.test.ts'],
  app: ['test/app/**/*.test.ts'],
  faults: ['test/faults/**/*.test.ts'],
  rig: ['test/rig/**/*.test.ts'],
  examples: ['test/examples.test.ts', 'test/corpus.test.ts'],
  agents: ['test/agent-clis/*.test.ts'],
};

/** The real agent CLIs need the network namespace that `npm run test:agents` makes. */
const hasAgents = Boolean(process.env.BATON_AGENT_CLIS);

/** These packages import JSON without an import attribute, which Node refuses, and name source maps that they lack. */
const workflowTools = /@actions\/(workflow-parser|languageservice)/;

const noMissingSourceMaps = {
  name: 'no-missing-source-maps',
  load: (id: string) =>
    workflowTools.test(id) && id.endsWith('.js')
      ? readFileSync(id, 'utf8').replace(/\/\/# sourceMappingURL=.*/, '')
      : null,
};

function suite(name: string, include: string[], exclude: string[] = []) {
  return {
    plugins: [noMissingSourceMaps],
    test: {
      name,
      include,
      exclude: [...exclude, '**/node_modules/**'],
      setupFiles: ['test/support/worker-setup.ts'],
      // No test mocks a module, so a worker imports the source once for all its files.
      isolate: false,
      // Most tests wait on real processes. The limit only ends a hang; no test depends on it.
      testTimeout: 600_000,
      hookTimeout: 600_000,
      server: { deps: { inline: [workflowTools] } },
    },
  };
}

export default defineConfig({
  test: {
    globalSetup: ['test/support/global-setup.ts', ...(hasAgents ? ['test/agent-clis/support/global-setup.ts'] : [])],
    maxWorkers: 3,
    projects: [
      suite('unit', ['test/**/*.test.ts'], Object.values(SUITES).flat()),
      ...Object.entries(SUITES)
        .filter(([name]) => name !== 'agents' || hasAgents)
        .map(([name, files]) => suite(name, files)),
    ],
  },
});
