import { isPresent } from '../engine/task/inputs-and-outputs.js';
import { type Diagnostic, InvalidPlaybook } from '../playbook/diagnostics.js';
import type { Playbook, Vars } from '../playbook/model.js';
import { parsePolicy } from '../policy/policy.js';
import { readLocalPolicy } from '../policy/read-local.js';
import { compile } from './compile.js';
import { lintPlaybook } from './lint/lint-playbook.js';

/** Every error and warning in the policy and in one playbook. `playbook` is absent if it has errors. */
export function validatePlaybook(
  root: string,
  name: string,
  vars: Vars,
): { playbook?: Playbook; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const collect = <Loaded extends { warnings: Diagnostic[] }>(load: () => Loaded): Loaded | undefined => {
    try {
      const loaded = load();
      for (const warning of loaded.warnings) diagnostics.push(warning);
      return loaded;
    } catch (error) {
      if (!(error instanceof InvalidPlaybook)) throw error;
      for (const diagnostic of error.diagnostics) diagnostics.push(diagnostic);
      return undefined;
    }
  };
  const { policy } = collect(() => readLocalPolicy(root)) ?? parsePolicy();
  const playbook = collect(() => compile(root, { playbook: name, vars }, policy, 'validate'))?.playbook;

  for (const warning of playbook ? lintPlaybook(playbook, (pattern) => isPresent(root, pattern)) : [])
    diagnostics.push(warning);
  return { playbook, diagnostics };
}
