import fs from 'node:fs';
import path from 'node:path';
import type { Draft } from '../../core/journal/events.js';
import { PLAYBOOKS } from '../../playbook/locate.js';
import { UserError } from '../../support/errors.js';
import { batonHome } from '../../support/install-paths.js';
import { slug } from '../../support/text.js';

const GUIDE = 'packs/skills/skills/writing-playbooks/SKILL.md';

/** Checks what `baton new` was given. With no name, the goal's first words are the name. */
export function draftRequest(root: string, goal: string, given?: string): Draft {
  if (!goal.trim()) throw new UserError('Say what the playbook is to do, as in: baton new "Add a health route"');
  const name = given ?? slug(goal.toLowerCase()).split('-').slice(0, 5).join('-');
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(name))
    throw new UserError(`"${name}" cannot name a playbook. Give --name, with letters, digits and dashes.`);
  if (fs.existsSync(path.join(root, PLAYBOOKS, name)))
    throw new UserError(`${PLAYBOOKS}/${name} is there already. Delete it, or give another --name.`);

  const guide = fs.readFileSync(path.join(batonHome(), GUIDE), 'utf8').replace(/^---.*?---\s*/s, '');
  return { name, goal, guide };
}
