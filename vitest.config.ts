import { defineConfig } from 'vitest/config';

/** The files of each suite. Every other test file belongs to `unit`, which `npm test` runs. */
export const SUITES = {
  hosted: ['test/hosted/**/*.test.ts', 'test/entry/action/**/*.test.ts', 'test/agents/install.test.ts'],
  // Stories of the engine that take many rounds, isolated or as the Action.
  rounds: ['test/engine/rounds/*.test.ts'],
  github: ['test/github/*.test.ts'],
  browser: ['test/report/html-in-browser.test.ts'],
  app: ['test/app/**/*.test.ts'],
  faults: ['test/faults/**/*.test.ts'],
  rig: ['test/rig/**/*.test.ts'],
  examples: ['test/examples.test.ts', 'test/corpus.test.ts'],
  agents: ['test/agent-clis/*.test.ts'],
};

/** The real agent CLIs need the network namespace that `npm run test:agents` makes. */
const hasAgents = Boolean(process.env.BATON_AGENT_CLIS);

/**
 * Every module of GitHub's workflow tools that the source or a test imports. They import JSON without an import attribute, which
 * Node refuses, so they are bundled. A module that is missing here fails to load, or has classes of its own.
 */
const WORKFLOW_TOOLS = [
  '@actions/expressions',
  '@actions/expressions/ast',
  '@actions/expressions/features',
  '@actions/expressions/lexer',
  '@actions/expressions/result',
  '@actions/languageservice',
  '@actions/languageservice/utils/workflow-cache',
  '@actions/workflow-parser',
  '@actions/workflow-parser/actions/action-constants',
  '@actions/workflow-parser/actions/action-parser',
  '@actions/workflow-parser/actions/action-schema',
  '@actions/workflow-parser/model/converter/events',
  '@actions/workflow-parser/model/converter/handle-errors',
  '@actions/workflow-parser/model/converter/if-condition',
  '@actions/workflow-parser/model/converter/jobs',
  '@actions/workflow-parser/templates/template-context',
  '@actions/workflow-parser/templates/template-reader',
  '@actions/workflow-parser/workflows/workflow-constants',
  '@actions/workflow-parser/workflows/workflow-schema',
  '@actions/workflow-parser/workflows/yaml-object-reader',
];

function suite(name: string, include: string[], exclude: string[] = []) {
  return {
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
      deps: { optimizer: { ssr: { enabled: true, include: WORKFLOW_TOOLS } } },
      // The bundled library is plain JavaScript already, and transforming it takes seconds.
      server: { deps: { external: [/\/dist\/lib\//] } },
      // Workers start thousands of processes, and for each Linux copies the page tables of all that malloc holds.
      // With huge pages in one arena, those tables are small.
      env: { GLIBC_TUNABLES: 'glibc.malloc.hugetlb=1:glibc.malloc.arena_max=1' },
      execArgv: [
        // Little code in a test is hot for long enough to repay V8's optimising compilers, least of all actionlint's WebAssembly.
        '--no-opt',
        '--liftoff-only',
        // Each page of V8's heap is a mapping, which every start of a process pays for.
        '--heap-growing-percent=50',
      ],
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
