import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from '../repository.js';
import { noCommit } from './history.js';

/** Lists the workflow files that commits on no branch yet change. A merge counts only for what no parent has. */
const newWorkflows = (sha: string) =>
  `log -c --full-history --name-only --format= ${sha} --not --branches -- .github/workflows`;

const hooks = {
  update: `
    [ "$MAY_CHANGE_WORKFLOWS" = true ] || [ "$3" = ${noCommit} ] && exit 0
    file=$(git ${newWorkflows('"$3"')} | grep -m 1 .) || exit 0
    echo "refusing to allow a GitHub App to create or update workflow \\\`$file\\\` without \\\`workflows\\\` permission" >&2
    exit 1`,
  'post-receive': 'cat > "$UPDATED_REFS"',
};

/** The git server sets the two variables for each push. */
export function installHooks({ path }: Repository): void {
  mkdirSync(join(path, 'hooks'), { recursive: true });
  for (const [name, script] of Object.entries(hooks)) {
    writeFileSync(join(path, 'hooks', name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
}

export function changesWorkflows(repository: Repository, sha: string): boolean {
  return repository.text(newWorkflows(sha).split(' ')).trim() !== '';
}
