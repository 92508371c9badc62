import { type Diagnostic, Findings, InvalidPlaybook } from './diagnostics.js';
import { normalisePath } from './paths.js';
import { decodeText, UnreadableText } from './text.js';
import { readYaml } from './yaml.js';

export const POLICY_FILE = '.github/baton.yml';

/** What a repository allows its runs, whichever playbook they run. */
export interface Policy {
  /** Commands that prepare a work job. */
  setup: string[];
  /** Ignored files that travel between jobs. */
  carry: string[];
  limits: typeof DEFAULT_LIMITS;
}

export const DEFAULT_LIMITS = {
  tasks: 20_000,
  spawnDepth: 32,
  rounds: 200,
  resultMib: 500,
  jobMinutes: 360,
  lostJobs: 3,
};

const VERSION = 1;
const RESERVED = [
  'driver',
  'triggers',
  'agents',
  'protect',
  'budget',
  'specs',
  'autofix',
  'holdout',
  'knowledge',
  'notify',
];

/** Reads the policy file's bytes, if there is such a file. Throws if it has errors. */
export function parsePolicy(bytes?: Buffer): { policy: Policy; warnings: Diagnostic[] } {
  const findings = new Findings();
  const yaml = readYaml(decode(bytes, findings), POLICY_FILE, findings);
  if (!yaml) throw new InvalidPlaybook(findings.all);

  const idle = Object.fromEntries(RESERVED.map((key) => [key, 'This version of Baton does not act on it.']));
  yaml.expectKeys(['version', 'setup', 'carry', 'limits'], idle, 'error');
  const version = yaml.get('version');
  if ((version.integer(1) ?? VERSION) > VERSION)
    version.error(`This Baton reads version ${VERSION} of the policy.`, 'Upgrade Baton.');

  const limits = yaml.get('limits');
  limits.expectKeys(Object.keys(DEFAULT_LIMITS).map(kebabCase), {}, 'error');
  const raised = Object.entries(DEFAULT_LIMITS).map(([name, value]) => [
    name,
    limits.get(kebabCase(name)).integer(1) ?? value,
  ]);
  const policy = {
    setup: yaml.get('setup').texts(),
    carry: yaml.get('carry').texts().map(normalisePath),
    limits: Object.fromEntries(raised),
  };
  if (findings.hasErrors) throw new InvalidPlaybook(findings.all);
  return { policy, warnings: findings.all };
}

function decode(bytes: Buffer | undefined, findings: Findings): string {
  try {
    return bytes ? decodeText(bytes) : '';
  } catch (error) {
    if (!(error instanceof UnreadableText)) throw error;
    findings.error({ file: POLICY_FILE, line: error.line }, error.problem, error.hint);
    return '';
  }
}

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
