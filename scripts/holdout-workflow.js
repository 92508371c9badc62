// The reusable workflow of a private repository of holdout scenarios.
import { checkouts, expression, render, runsOn, sharedInputs } from './workflow-parts.js';

const token = { 'project-token': expression('secrets.project-token') };

function job(mode, { outputs = [], ...settings }, given) {
  return {
    ...settings,
    'runs-on': runsOn,
    ...(outputs.length > 0 && {
      outputs: Object.fromEntries(outputs.map((name) => [name, expression(`steps.baton.outputs.${name}`)])),
    }),
    steps: [...checkouts, { id: 'baton', uses: './baton', with: { mode, 'working-directory': 'project', ...given } }],
  };
}

const workflow = {
  name: 'Baton holdout',
  on: {
    workflow_call: {
      inputs: sharedInputs,
      secrets: {
        'project-token': {
          description: "Reads the project's contents, and writes its statuses and pull requests.",
          required: true,
        },
      },
    },
  },
  concurrency: { group: `baton-holdout-${expression('inputs.request')}` },
  jobs: {
    fetch: job(
      'holdout-fetch',
      { permissions: { actions: 'write', contents: 'write' }, outputs: ['commit', 'journal'] },
      { request: expression('inputs.request'), ...token },
    ),
    run: job(
      'holdout-run',
      {
        needs: 'fetch',
        if: 'needs.fetch.outputs.journal',
        permissions: { contents: 'read' },
        'cache-mode': 'read',
        outputs: ['counts'],
      },
      { journal: expression('needs.fetch.outputs.journal'), request: '{}' },
    ),
    report: job(
      'holdout-report',
      {
        needs: ['fetch', 'run'],
        if: expression('always() && needs.fetch.outputs.commit'),
        permissions: { contents: 'read' },
      },
      {
        ref: expression('needs.fetch.outputs.commit'),
        counts: expression('needs.run.outputs.counts'),
        request: '{}',
        ...token,
      },
    ),
  },
};

export const holdoutWorkflow = render(workflow, 'holdout-workflow.js');
