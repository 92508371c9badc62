import { parsePolicy } from '../../policy/policy.js';
import { compile, nameOf } from '../compile.js';

/** The files that are mirrored for a playbook of specs: those that are to be built, and nothing else of the project. */
export function specsToMirror(root: string, path: string): string[] {
  const { playbook } = compile(root, { playbook: nameOf(root, path), vars: {} }, parsePolicy().policy, 'preview');
  return playbook.tasks.filter(({ spec, skip }) => spec && !skip).map(({ location }) => location.file);
}
