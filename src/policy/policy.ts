import { type Diagnostic, Findings, InvalidPlaybook } from '../playbook/diagnostics.js';
import type { Field } from '../playbook/field.js';
import type { Mapping } from '../playbook/schema-parts.js';
import { readVars } from '../playbook/vars.js';
import { readYaml } from '../playbook/yaml.js';
import { decodeFile } from '../support/encoding.js';
import { normalisePath } from '../support/globs.js';
import { AGENTS, AUTOFIX, BUDGET, HOLDOUT, KNOWLEDGE, LIMITS, NOTIFY, POLICY, SPECS, TRIGGERS } from './schema.js';

export const POLICY_FILE = '.github/baton.yml';

/** What a repository allows its runs, whichever playbook they run. */
export interface Policy {
  /** Commands that prepare a work job. */
  setup: string[];
  /** Ignored files that travel between jobs. */
  carry: string[];
  /** More that agents may not change. */
  protect: string[];
  budget: typeof DEFAULT_BUDGET;
  agents: {
    /** CLI versions by backend, in place of the pinned ones. */
    versions: Record<string, string>;
    /** Whether the checkout's own hooks and MCP servers may run. */
    trustCheckout: boolean;
  };
  /** Who starts runs and reports on them. */
  driver: 'workflow' | 'app';
  /** On which `branches`, as globs, a push starts a run. The app also needs the projects' folders, and the workflow's file. */
  triggers: { branches: string[]; directories: string[]; workflow: string };
  /** The endings that are announced, and how. */
  notify: { on: string[]; format: 'auto' | 'slack' | 'json' };
  /** Where a pushed spec starts a run, and the commands that every spec must pass. */
  specs: { paths: string[]; checks: string[] };
  /** `workflows` is absent where the policy is silent, and empty if it turns autofix off. `protect` replaces the usual. */
  autofix: { workflows?: string[]; checks: string[]; attempts: number; protect?: string[] };
  /** Where the scenarios are, and the CI workflows after which they run. */
  holdout?: { repository: string; workflows: string[] };
  /** The most that lessons may take up, and where the project's own notes are. */
  knowledge?: { mostBytes: number; notes: string[] };
  limits: typeof DEFAULT_LIMITS;
}

export const DEFAULT_LIMITS = {
  tasks: 20_000,
  spawnDepth: 32,
  rounds: 200,
  resultMib: 500,
  jobMinutes: 360,
  lostJobs: 3,
  outageRetries: 6,
  backoffMs: 5_000,
};

/** Not every CLI reports a cost, so there is a cap on tokens and on time as well. */
const DEFAULT_BUDGET = { usd: 50, tokens: 100_000_000, minutes: 1_440 };

const SPEC_PATHS = ['docs/specs', 'docs/features/*/specs', 'docs/bugfixes'];
const FIX_ATTEMPTS = 3;
const VERSION = 1;
const KNOWLEDGE_KIB = 32;
const NOTES = ['docs/context', 'docs/discoveries'];

/** Reads the policy file's bytes, if there is such a file. Throws if it has errors. */
export function parsePolicy(bytes?: Buffer): { policy: Policy; warnings: Diagnostic[] } {
  const findings = new Findings();
  const yaml = readYaml(bytes ? decodeFile(bytes, POLICY_FILE, findings) : '', POLICY_FILE, findings);
  if (!yaml) throw new InvalidPlaybook(findings.all);

  yaml.expectKeys(POLICY);
  const version = yaml.get('version');
  if ((version.integer(1) ?? VERSION) > VERSION)
    version.error(`This Baton reads version ${VERSION} of the policy.`, 'Upgrade Baton.');

  const policy: Policy = {
    setup: yaml.get('setup').texts(),
    carry: yaml.get('carry').texts().map(normalisePath),
    protect: readGlobs(yaml.get('protect')),
    budget: readNumbers(yaml.get('budget'), BUDGET, DEFAULT_BUDGET, (field) => field.amount()),
    agents: readAgents(yaml.get('agents')),
    driver: yaml.get('driver').oneOf('workflow', 'app') ?? 'workflow',
    triggers: readTriggers(yaml.get('triggers')),
    notify: readNotify(yaml.get('notify')),
    specs: readSpecs(yaml.get('specs')),
    autofix: readAutofix(yaml.get('autofix')),
    holdout: readHoldout(yaml.get('holdout')),
    knowledge: readKnowledge(yaml.get('knowledge')),
    limits: readNumbers(yaml.get('limits'), LIMITS, DEFAULT_LIMITS, (field) => field.integer(1)),
  };
  if (findings.hasErrors) throw new InvalidPlaybook(findings.all);
  return { policy, warnings: findings.all };
}

function readNumbers<Numbers extends Record<string, number>>(
  field: Field,
  keys: Mapping,
  defaults: Numbers,
  read: (field: Field) => number | undefined,
): Numbers {
  field.expectKeys(keys);
  return Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, read(field.get(kebabCase(name))) ?? value]),
  ) as Numbers;
}

function readAgents(field: Field): Policy['agents'] {
  field.expectKeys(AGENTS);
  for (const [, version] of field.get('versions').entries()) {
    if (!/^\w[\w.+-]*$/.test(version.text() ?? ''))
      version.error(`${version.name} is not a version.`, 'Write one such as 2.1.0.');
  }
  return { versions: readVars(field.get('versions')), trustCheckout: field.get('trust-checkout').flag() ?? false };
}

function readTriggers(field: Field): Policy['triggers'] {
  field.expectKeys(TRIGGERS);
  const list = (key: string, fallback: string): string[] =>
    field.get(key).isSet ? field.get(key).texts() : [fallback];
  return {
    branches: list('branches', '**'),
    directories: list('directories', '.').map(normalisePath),
    workflow: field.get('workflow').text()?.replace(/.*\//, '') ?? 'baton.yml',
  };
}

function readNotify(field: Field): Policy['notify'] {
  field.expectKeys(NOTIFY);
  const on = field
    .get('on')
    .items()
    .flatMap((item) => item.oneOf('passed', 'failed', 'paused', 'cancelled') ?? []);
  return {
    on: field.get('on').isSet ? on : ['passed', 'failed', 'paused'],
    format: field.get('format').oneOf('auto', 'slack', 'json') ?? 'auto',
  };
}

function readSpecs(field: Field): Policy['specs'] {
  field.expectKeys(SPECS);
  return {
    paths: field.get('paths').isSet ? readGlobs(field.get('paths')) : SPEC_PATHS,
    checks: field.get('checks').texts(),
  };
}

function readAutofix(field: Field): Policy['autofix'] {
  if (field.isMap) field.expectKeys(AUTOFIX);
  const named = field.get('workflows');
  const flag = field.isMap ? undefined : field.flag();
  return {
    workflows: named.isSet ? named.texts() : field.isSet ? (flag === false ? [] : ['*']) : undefined,
    checks: field.get('checks').texts(),
    attempts: field.get('attempts').integer(1) ?? FIX_ATTEMPTS,
    protect: field.get('protect').isSet ? readGlobs(field.get('protect')) : undefined,
  };
}

function readHoldout(field: Field): Policy['holdout'] {
  if (!field.isSet) return undefined;
  if (field.isMap) field.expectKeys(HOLDOUT);
  const named = field.isMap ? field.get('repository') : field;
  const repository = named.requiredText('Write it as owner/name.');
  if (repository && !/^\w[\w-]*\/[\w.-]+$/.test(repository))
    return named.error(
      `${named.name} is not a repository.`,
      'Write it as owner/name. For a folder, use "baton holdout <folder>".',
    );
  return repository
    ? { repository, workflows: field.get('workflows').isSet ? field.get('workflows').texts() : ['*'] }
    : undefined;
}

function readKnowledge(field: Field): Policy['knowledge'] {
  if (field.isMap) field.expectKeys(KNOWLEDGE);
  else if (!field.flag()) return undefined;
  return {
    mostBytes: (field.get('max-kib').integer(1) ?? KNOWLEDGE_KIB) * 1024,
    notes: field.get('notes').isSet ? readGlobs(field.get('notes')) : NOTES,
  };
}

function readGlobs(field: Field): string[] {
  return field.texts().map((glob) => normalisePath(glob.replace(/^\//, '')));
}

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
