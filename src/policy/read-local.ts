import fs from 'node:fs';
import path from 'node:path';
import { topOf } from '../support/files.js';
import { POLICY_FILE, parsePolicy } from './policy.js';

/** The policy in the working tree: at the top of the repository, or else in the project's own folder. */
export function readLocalPolicy(root: string): ReturnType<typeof parsePolicy> {
  const file = [topOf(root), root].map((folder) => path.join(folder, POLICY_FILE)).find((each) => fs.existsSync(each));
  return parsePolicy(file === undefined ? undefined : fs.readFileSync(file));
}
