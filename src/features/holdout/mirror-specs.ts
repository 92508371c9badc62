import { parsePolicy } from '../../policy/policy.js';
import { compile, nameOf } from '../compile.js';

/** The specs that are still to be built. Nothing else of the project is copied to the holdout repository. */
export function specsToMirror(root: string, path: string): string[] {
  const { playbook } = compile(root, { playbook: nameOf(root, path), vars: {} }, parsePolicy().policy, 'preview');
  return playbook.tasks.filter(({ spec, skip }) => spec && !skip).map(({ location }) => location.file);
}
