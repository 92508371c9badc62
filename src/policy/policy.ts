import { type Diagnostic, Findings, InvalidPlaybook } from '../playbook/diagnostics.js';
import { readYamlBytes } from '../playbook/yaml.js';
import { POLICY, type Policy } from './schema.js';

export type { Policy };

export const POLICY_FILE = '.github/baton.yml';

/** Reads the policy file's bytes, or with no file, gives the defaults. Throws `InvalidPlaybook` if the file has errors. */
export function parsePolicy(bytes: Buffer = Buffer.alloc(0)): { policy: Policy; warnings: Diagnostic[] } {
  const findings = new Findings();
  const parsed = readYamlBytes(bytes, POLICY_FILE, findings)?.parse(POLICY);
  if (!parsed || findings.hasErrors) throw new InvalidPlaybook(findings.all);
  const { version: _, ...policy } = parsed;
  return { policy, warnings: findings.all };
}
