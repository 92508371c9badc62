import fs from 'node:fs';
import path from 'node:path';
import { isPresent } from '../../engine/task/inputs-and-outputs.js';
import { DRAFTING } from '../../features/draft/playbook.js';
import { lintPlaybook } from '../../features/lint/lint-playbook.js';
import { loadPlaybook } from '../../playbook/load.js';
import { findProjectRoot, PLAYBOOKS } from '../../playbook/locate.js';
import { UserError } from '../../support/errors.js';
import { batonHome } from '../../support/own-process.js';
import { slug } from '../../support/text.js';
import type { NewOptions } from './options.js';
import { EXIT, type Output } from './output.js';
import { runRequest } from './run.js';

const GUIDE = 'packs/skills/skills/writing-playbooks/SKILL.md';

export async function draft({ dir, goal, name: given, agentCommand }: NewOptions, output: Output): Promise<number> {
  if (!goal.trim()) throw new UserError('Say what the playbook is to do, as in: baton new "Add a health route"');
  const root = findProjectRoot(path.resolve(dir));
  const name = given ?? slug(goal.toLowerCase()).split('-').slice(0, 5).join('-');
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(name))
    throw new UserError(`"${name}" cannot name a playbook. Give --name, with letters, digits and dashes.`);
  if (fs.existsSync(path.join(root, PLAYBOOKS, name)))
    throw new UserError(`${PLAYBOOKS}/${name} is there already. Delete it, or give another --name.`);

  const guide = fs.readFileSync(path.join(batonHome(), GUIDE), 'utf8').replace(/^---.*?---\s*/s, '');
  const code = await runRequest(
    root,
    { playbook: DRAFTING, draft: { name, goal, guide } },
    { dir, agentCommand, fresh: true },
    output,
  );
  if (code !== EXIT.passed) return code;
  output.diagnostics(lintPlaybook(loadPlaybook({ root, name }).playbook, (pattern) => isPresent(root, pattern)));
  output.print(
    `Read ${PLAYBOOKS}/${name}, above all its checks, and see that nothing else has changed. Then: baton run ${name}`,
  );
  return code;
}
