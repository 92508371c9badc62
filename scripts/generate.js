// Writes every file that is generated from another. A test fails if one of them has drifted.
import { writeFileSync } from 'node:fs';
import { holdoutWorkflow } from './holdout-workflow.js';
import { playbookWorkflow } from './playbook-workflow.js';

export const generated = {
  '.github/workflows/playbook.yml': playbookWorkflow,
  '.github/workflows/holdout.yml': holdoutWorkflow,
};

if (process.argv[1] === import.meta.filename) {
  for (const [file, text] of Object.entries(generated)) writeFileSync(file, text);
}
