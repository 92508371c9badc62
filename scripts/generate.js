// Writes every file that is generated from another. A test fails if one has drifted. The schemas come from dist/.
import { readFileSync, writeFileSync } from 'node:fs';
import YAML from 'yaml';
import { schemas } from '../dist/lib/index.js';
import { holdoutWorkflow } from './holdout-workflow.js';
import { withTables } from './input-tables.js';
import { playbookWorkflow } from './playbook-workflow.js';

const action = YAML.parse(readFileSync(new URL('../action.yml', import.meta.url), 'utf8'));
const { inputs, secrets } = YAML.parse(playbookWorkflow).on.workflow_call;

export const generated = {
  '.github/workflows/playbook.yml': playbookWorkflow,
  '.github/workflows/holdout.yml': holdoutWorkflow,
  'docs/action.md': withTables('docs/action.md', { Input: action.inputs, Output: action.outputs }),
  'docs/github.md': withTables('docs/github.md', { Input: inputs, Secret: secrets }),
  ...Object.fromEntries(
    Object.entries(schemas).map(([name, schema]) => [`schemas/${name}.json`, `${JSON.stringify(schema, null, 2)}\n`]),
  ),
};

if (process.argv[1] === import.meta.filename) {
  for (const [file, text] of Object.entries(generated)) writeFileSync(file, text);
}
