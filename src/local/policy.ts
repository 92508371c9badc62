import fs from 'node:fs';
import path from 'node:path';
import { POLICY_FILE, parsePolicy } from '../playbook/policy.js';

/** The policy in the working tree: the nearest from the project's folder up to the top of its repository. */
export function readLocalPolicy(root: string): ReturnType<typeof parsePolicy> {
  for (let folder = root; ; folder = path.dirname(folder)) {
    const file = path.join(folder, POLICY_FILE);
    if (fs.existsSync(file) && (folder === root || isTop(folder))) return parsePolicy(fs.readFileSync(file));
    if (isTop(folder) || folder === path.dirname(folder)) return parsePolicy();
  }
}

function isTop(folder: string): boolean {
  return fs.existsSync(path.join(folder, '.git'));
}
