import fs from 'node:fs';
import path from 'node:path';
import { nameOf } from '../../features/compile.js';
import { nameOfSpecs } from '../../features/specs/load.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { UserError } from '../../support/errors.js';
import type { CommonOptions } from './options.js';

/** The project and the playbook that the command line names. `--spec` may be relative to `--dir`, here or the root. */
export function locatePlaybook({ dir, playbook, spec }: CommonOptions): { root: string; name: string } {
  const root = findProjectRoot(path.resolve(dir));
  if (spec === undefined) return { root, name: nameOf(root, playbook) };
  if (playbook !== undefined) throw new UserError('Name a playbook or --spec, not both.');
  const found = [dir, '.', root].map((from) => path.resolve(from, spec)).find((each) => fs.existsSync(each));
  const inProject = found && path.relative(root, path.join(fs.realpathSync(path.dirname(found)), path.basename(found)));
  return { root, name: nameOfSpecs(root, inProject ?? spec) };
}
