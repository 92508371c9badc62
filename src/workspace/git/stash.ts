import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../../support/files.js';
import type { Git } from './git.js';

/** How many entries the stash has. Each is a line of its reflog, so no git is started. */
export async function countStashes(git: Git): Promise<number> {
  const file = path.join(await git.commonFolder(), 'logs/refs/stash');
  return (tryRead(() => fs.readFileSync(file, 'utf8')) ?? '').split('\n').filter(Boolean).length;
}
