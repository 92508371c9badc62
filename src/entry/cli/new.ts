import path from 'node:path';
import { isPresent } from '../../engine/task/inputs-and-outputs.js';
import { DRAFTING } from '../../features/draft/playbook.js';
import { draftRequest } from '../../features/draft/request.js';
import { lintPlaybook } from '../../features/lint/lint-playbook.js';
import { loadPlaybook } from '../../playbook/load.js';
import { findProjectRoot, PLAYBOOKS } from '../../playbook/locate.js';
import { readLocalPolicy } from '../../policy/read-local.js';
import type { NewOptions } from './options.js';
import { EXIT, type Output } from './output.js';
import { runRequest } from './run.js';

export async function draft({ dir, goal, name: given, agentCommand }: NewOptions, output: Output): Promise<number> {
  const root = findProjectRoot(path.resolve(dir));
  const request = draftRequest(root, goal, given);
  const { name } = request;
  const code = await runRequest(
    root,
    { playbook: DRAFTING, draft: request },
    { dir, agentCommand, fresh: true },
    output,
  );
  if (code !== EXIT.passed) return code;
  const { playbook } = loadPlaybook({ root, name, maxTasks: readLocalPolicy(root).policy.limits.tasks });
  output.diagnostics(lintPlaybook(playbook, (pattern) => isPresent(root, pattern)));
  output.print(
    `Read ${PLAYBOOKS}/${name}, above all its checks, and see that nothing else has changed. Then: baton run ${name}`,
  );
  return code;
}
