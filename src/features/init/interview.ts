import fs from 'node:fs';
import path from 'node:path';
import { quote } from 'shell-quote';
import { CLIS, type CliName } from '../../agents/cli/catalog.js';
import { identifyPlaybook } from '../../playbook/load.js';
import { listPlaybooks } from '../../playbook/locate.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import { PROJECT_FILES } from '../../playbook/read-project.js';
import { POLICY_FILE } from '../../policy/policy.js';
import { UserError } from '../../support/errors.js';
import { batonHome } from '../../support/install-paths.js';
import type { DetectedProject } from './detect-project.js';
import { asSetupCommands, guessSetup } from './guess-setup.js';
import { HOLDOUT_KINDS, type HoldoutKind, holdoutFiles } from './holdout-files.js';
import { GREETING, STARTER, starterFiles } from './starter-files.js';
import { secretsOf, vendoredFiles } from './vendor-action.js';

/** Asks the user one question, again and again until the answer matches `valid`. */
export type Ask = (question: string, defaultAnswer: string, valid?: RegExp) => Promise<string>;

/** What the command line has answered already. */
export interface InitChoices {
  agent?: CliName;
  testCommand?: string;
  autofix?: boolean;
  vendor?: boolean;
  /** The holdout's folder, or true for the default folder. */
  holdout?: string | true;
  kind?: HoldoutKind;
  project?: string;
  action?: string;
}

export interface Setup {
  folder: string;
  files: Record<string, string | Buffer>;
  /** What is left to do: a comment, and the commands that do it. */
  steps: string[][];
  /** What was found, for the user to check. */
  notes?: string[];
}

interface AgentSetup {
  agent: CliName;
  key: string;
  action?: string;
}

const ACTION = /^[\w-]+\/[\w.-]+@[\w./-]+$/;

export function checkChoices(options: InitChoices): void {
  if (options.action && options.vendor) throw new UserError('Give --action or --vendor, not both.');
  if (options.action && !ACTION.test(options.action))
    throw new UserError('Write --action as owner/repo@ref, such as me/baton@main.');
}

/** Asks whatever the flags have not answered, and returns the files to write and the steps that are left to do. */
export async function interview(root: string, found: DetectedProject, options: InitChoices, ask: Ask): Promise<Setup> {
  const agents = Object.keys(CLIS);
  const agent =
    options.agent ?? ((await ask(`Which agent: ${agents.join(', ')}?`, found.agent, oneOf(agents))) as CliName);
  const question = 'Copy the Action in, or use a fork (owner/repo@ref)?';
  const where =
    options.action ??
    (options.vendor ? 'vendor' : await ask(question, 'vendor', new RegExp(`^vendor$|${ACTION.source}`)));
  const passedByName = secretsOf(batonHome());
  const keys = CLIS[agent].keyVariables.filter((name) => passedByName.includes(name));
  const common = {
    agent,
    key: keys.find((name) => process.env[name]) ?? keys[0] ?? '',
    action: where === 'vendor' ? undefined : where,
  };
  return (options.holdout ? setUpHoldout : setUpProject)(root, found, common, options, ask);
}

async function setUpProject(
  root: string,
  found: DetectedProject,
  common: AgentSetup,
  options: InitChoices,
  ask: Ask,
): Promise<Setup> {
  const test = options.testCommand ?? ((await ask('Which command runs the tests?', found.test ?? '')) || undefined);
  const { workflows, job } = found;
  if (options.autofix && workflows.length === 0)
    throw new UserError(
      ['--autofix needs a CI workflow that checks pull requests, and none was found.', ...found.warnings].join('\n') +
        '\nAdd one to .github/workflows, or leave out --autofix.',
    );
  const question = `Push fixes when ${workflows.join(' or ')} fails on a pull request?`;
  const fixes = options.autofix ?? (workflows.length > 0 && /^y/i.test(await ask(question, 'no', /^[yn]/i)));
  // CI's job has all that its own test command needs, even if it has no step that installs.
  const isPrepared = job !== undefined && (job.installs || (test !== undefined && test === job.test));
  const own = new ProjectFiles(root);
  const project = path.relative(found.top, root) || '.';
  const files = starterFiles({
    ...common,
    ...{ project, test, environment: job?.environment, autofix: fixes ? workflows : [] },
    setup: isPrepared ? [] : asSetupCommands(guessSetup(own, test)),
    hasProjectFile: PROJECT_FILES.some((file) => own.has(file) && file !== '.converge/project.yaml'),
    hasPlaybook: listPlaybooks(own).some(
      ({ name }) => !identifyPlaybook(root, name, {}).lacks?.length || name === 'default',
    ),
  });
  const hasStarter = own.has(STARTER) || path.posix.join(project, STARTER) in files;
  const fromHere = (folder: string, file: string): string => path.relative(process.cwd(), path.join(folder, file));
  const push = `${quote(['git', 'add', fromHere(root, '.converge'), fromHere(found.top, '.github')])} && git commit -m 'Set up Baton' && git push`;
  const steps = [
    hasStarter ? ['Try it here, with no key', 'baton run'] : ['See that all is in order', 'baton doctor'],
    ...onGitHub(common.key),
    hasStarter
      ? [
          'Take back its output, and push to the default branch: the first pull request makes it again',
          quote(['rm', '-f', fromHere(root, GREETING)]),
          push,
        ]
      : ['Push to the default branch', push],
  ];
  return {
    folder: found.top,
    files: { ...files, ...(!common.action && vendoredFiles(batonHome(), 'playbook')) },
    steps,
    notes: notesOn(found, test),
  };
}

function notesOn({ workflows, job, warnings }: DetectedProject, test: string | undefined): string[] {
  return [
    ...(workflows.length > 0 ? [`CI: ${workflows.join(', ')}`] : []),
    ...(job ? [`Environment: the job "${job.name}" in ${job.environment.workflow}`] : []),
    test ? `Tests: ${test}` : `No test command was found. Put one under specs.checks in ${POLICY_FILE}.`,
    ...warnings,
  ];
}

async function setUpHoldout(
  root: string,
  found: DetectedProject,
  { agent, key, action }: AgentSetup,
  options: InitChoices,
  ask: Ask,
): Promise<Setup> {
  const isEmpty =
    fs.readdirSync(root).every((name) => name === '.git') || fs.existsSync(path.join(root, 'holdout.yml'));
  const folder =
    typeof options.holdout === 'string' ? path.resolve(options.holdout) : isEmpty ? root : `${found.top}-holdout`;
  if (!isEmpty && `${folder}/`.startsWith(`${found.top}/`))
    throw new UserError(`${folder} is inside the project, where its agents can read it. Name a folder outside.`);
  const kind =
    options.kind ??
    ((await ask(`What kind of project: ${HOLDOUT_KINDS.join(', ')}?`, 'cli', oneOf(HOLDOUT_KINDS))) as HoldoutKind);
  const project =
    options.project ?? (await ask('Its repository on GitHub?', (!isEmpty && found.repository) || 'OWNER/PROJECT'));

  const install = guessSetup(new ProjectFiles(root), found.build ?? found.test).map(({ cmd }) => cmd);
  const files = {
    ...holdoutFiles({ kind, project, key, action, build: [...install, ...(found.build ? [found.build] : [])] }),
    '.converge/project.yaml': `ai:\n  provider: ${agent}\n`,
    ...(!action && { ...vendoredFiles(batonHome(), 'playbook'), ...vendoredFiles(batonHome(), 'holdout') }),
  };
  const steps = [
    [
      'Make the private repository',
      `cd ${quote([folder])} && git init -b main && git add -A && git commit -m 'Set up the holdout'`,
      `gh repo create ${project}-holdout --private --source . --push`,
    ],
    [
      `Give it a token for ${project} that reads contents, and writes statuses and pull requests`,
      'gh secret set PROJECT_TOKEN',
    ],
    ...onGitHub(key),
    [
      `Add "holdout: ${project}-holdout" to the project's ${POLICY_FILE}. Unless the app drives, pass a token that writes this repository's Actions as the secret holdout-token`,
      `gh secret set HOLDOUT_TOKEN --repo ${project}`,
    ],
  ];
  return { folder, files, steps };
}

function onGitHub(key: string): string[][] {
  return [
    ["Give it the model's key", `gh secret set ${key}`],
    [
      'Let Actions open pull requests',
      "gh api -X PUT 'repos/{owner}/{repo}/actions/permissions/workflow' -F can_approve_pull_request_reviews=true",
    ],
  ];
}

function oneOf(choices: string[]): RegExp {
  return new RegExp(`^(?:${choices.join('|')})$`);
}
