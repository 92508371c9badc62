import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from '../repository.js';
import { noCommit } from './history.js';
import { LFS_FOLDER } from './lfs-objects.js';

/** Lists the workflow files that commits on no branch yet change. A merge counts only for what no parent has. */
const newWorkflows = (sha: string) =>
  `log -c --full-history --name-only --format= ${sha} --not --branches -- .github/workflows`;

/** Lists the LFS objects that commits on no branch yet point to. */
const newLfsObjects = (sha: string) =>
  `git log -p --text --format= ${sha} --not --branches | LC_ALL=C sed -n 's/^+oid sha256:\\([0-9a-f]\\{64\\}\\)$/\\1/p'`;

const hooks = {
  update: `
    [ "$3" = ${noCommit} ] && exit 0
    case $1 in refs/heads/*)
      for oid in $(${newLfsObjects('"$3"')}); do
        [ -f ${LFS_FOLDER}/$oid ] && continue
        echo "GH008: Your push referenced at least 1 unknown Git LFS object: $oid" >&2
        exit 1
      done
    esac
    [ "$MAY_CHANGE_WORKFLOWS" = true ] && exit 0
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
