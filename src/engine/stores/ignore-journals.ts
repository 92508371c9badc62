import fs from 'node:fs';
import path from 'node:path';
import { JOURNALS } from '../../core/run-names.js';

/** Journals hold prompts and output. Git must neither commit them by accident, nor remove them in a task's `git clean`. */
export function ignoreJournals(root: string): void {
  const file = path.join(root, JOURNALS, '.gitignore');
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (!fs.existsSync(file)) fs.writeFileSync(file, '*\n');
}
