import fs from 'node:fs';
import path from 'node:path';
import { copyFile, linkOrCopy, makeFolder } from '../write-files.js';
import type { Git } from './git.js';

/**
 * Makes `top` a linked worktree of the repository, with its own index and a detached HEAD, and returns that HEAD. The
 * repository is not told of it, so a killed run leaves nothing to prune.
 */
export async function attachRepository(git: Git, top: string): Promise<string | undefined> {
  const folder = path.join(top, '.git');
  const head = await git.commitOf('HEAD');
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'commondir'), `${await git.commonFolder()}\n`);
  fs.writeFileSync(path.join(folder, 'HEAD'), `${head ?? 'ref: refs/heads/baton-slot'}\n`);

  const own = path.dirname(await git.pathOf('index'));
  const indexes = fs.readdirSync(own).filter((name) => name === 'index' || name.startsWith('sharedindex.'));
  for (const name of indexes) copyFile(path.join(own, name), path.join(folder, name));
  // A submodule finds its repository by a relative path into the `.git` above it.
  const modules = path.join(own, 'modules');
  for (const entry of fs.existsSync(modules) ? fs.readdirSync(modules, { recursive: true, encoding: 'utf8' }) : []) {
    const [source, target] = [path.join(modules, entry), path.join(folder, 'modules', entry)];
    if (fs.lstatSync(source).isDirectory()) makeFolder(target);
    else (entry.includes('/objects/') ? linkOrCopy : copyFile)(source, target);
  }
  return head;
}

/** Keeps the commits that were made in a slot under a ref, and returns the ref. Undefined if none were made. */
export async function keepCommits(slot: Git, startedAt: string | undefined): Promise<string | undefined> {
  const head = await slot.commitOf('HEAD');
  if (head === undefined || head === startedAt) return undefined;
  const ref = `refs/baton/slots/${head.slice(0, 12)}`;
  await slot.run(['update-ref', ref, head]);
  return ref;
}
