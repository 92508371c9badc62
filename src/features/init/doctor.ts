import fs from 'node:fs';
import path from 'node:path';
import { CLIS, type CliName, isCliName } from '../../agents/cli/catalog.js';
import { findOnPath } from '../../agents/cli/install.js';
import { variablesIn } from '../../agents/provider-variables.js';
import { usesAgent } from '../../core/schedule/task-traits.js';
import { listPlaybooks } from '../../playbook/locate.js';
import type { Playbook, Project } from '../../playbook/model.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import { readProject } from '../../playbook/read-project.js';
import { POLICY_FILE, type Policy, parsePolicy } from '../../policy/policy.js';
import { readLocalPolicy } from '../../policy/read-local.js';
import { messageOf, UserError } from '../../support/errors.js';
import { topOf, tryRead } from '../../support/files.js';
import { Git } from '../../workspace/git/git.js';
import { INSTRUCTIONS } from '../../workspace/protection.js';
import { compile } from '../compile.js';
import { checkEnvironment } from './doctor-environment.js';
import { type DoctorFinding, okFinding } from './doctor-finding.js';
import { checkWorkflows } from './doctor-workflows.js';

const LONG_INSTRUCTIONS = { lines: 200, characters: 16_000 };

/** Checks a project's set-up, for `baton doctor`. It runs no agent, and only tests whether keys are set. */
export async function checkSetup(root: string, env: NodeJS.ProcessEnv): Promise<DoctorFinding[]> {
  const files = new ProjectFiles(root);
  const { project } = readProject(files);
  const { findings, playbooks, policy } = checkFiles(files);
  const isPolicyValid = findings.some(({ topic, level }) => topic === 'policy' && level === 'ok');
  const tasks = playbooks
    .flatMap((playbook) => [...playbook.tasks, ...[...playbook.templates.values()].map(({ task }) => task)])
    .filter(usesAgent);
  const named = tasks.flatMap(({ ai }) =>
    (ai.length > 0 ? ai : [{}]).flatMap(({ provider }: { provider?: string }) => provider ?? project.defaultProviders),
  );
  const agents = [...new Set(named.length > 0 ? named : project.defaultProviders)].map((name) =>
    agentOf(project, name),
  );
  return [
    await checkGit(root, env),
    ...findings,
    ...checkTasksAlways(policy),
    ...(isPolicyValid ? await checkEnvironment(topOf(root), root, policy) : []),
    ...agents.flatMap((agent) => checkAgent(agent, env, tasks.length > 0)),
    ...checkWorkflows(
      new ProjectFiles(topOf(root)),
      path.relative(topOf(root), root) || '.',
      agents.map(({ keys }) => keys),
      policy.driver,
    ),
    ...checkInstructions(files),
  ];
}

async function checkGit(root: string, env: NodeJS.ProcessEnv): Promise<DoctorFinding> {
  const topic = 'git';
  if (!findOnPath('git', env.PATH))
    return { topic, level: 'error', finding: 'git is not on PATH.', fix: 'Install git 2.38 or later.' };
  const tooOld = await new Git(root).requireVersion().catch(messageOf);
  if (tooOld) return { topic, level: 'error', finding: tooOld, fix: 'Install git 2.38 or later.' };
  const git = await Git.find(root);
  if (await git?.commitOf('HEAD')) return okFinding(topic, 'It is recent enough, and this is a repository.');
  return {
    topic,
    level: 'warning',
    finding: 'There is no commit here, so only runs in place will work.',
    fix: `${git ? '' : 'git init && '}git add -A && git commit`,
  };
}

function checkFiles(files: ProjectFiles): { findings: DoctorFinding[]; playbooks: Playbook[]; policy: Policy } {
  const findings: DoctorFinding[] = [];
  const tryLoad = <Result>(topic: string, fix: string, load: () => Result): Result | undefined => {
    try {
      const result = load();
      findings.push(okFinding(topic, 'It is valid.'));
      return result;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return void findings.push({ topic, level: 'error', finding: error.message.split('\n')[0] ?? '', fix });
    }
  };
  const { policy } =
    tryLoad('policy', 'Correct .github/baton.yml.', () => readLocalPolicy(files.root)) ?? parsePolicy();
  const playbooks = listPlaybooks(files).flatMap(
    ({ name }) =>
      tryLoad(`playbook ${name}`, `baton validate ${name}`, () =>
        compile(files.root, { playbook: name, vars: {} }, policy, 'validate'),
      )?.playbook ?? [],
  );
  return { findings, playbooks, policy };
}

function checkTasksAlways({ tasks }: Policy): DoctorFinding[] {
  if (tasks.always) return [];
  return [
    {
      topic: 'tasks.always',
      level: 'warning',
      finding: "It is off, so an agent's task whose checks already hold passes with no work done.",
      fix: `Add "tasks: {always: true}" to ${POLICY_FILE}.`,
    },
  ];
}

interface Agent {
  name: string;
  cli?: CliName;
  /** The variables that may hold the agent's key. One is enough. Empty if the agent needs no key. */
  keys: string[];
  /** The variables that the provider's settings refer to without a fallback. */
  required: string[];
}

function agentOf({ providers }: Project, name: string): Agent {
  const { backend = name, apiKey, ...settings } = providers[name] ?? {};
  const cli = isCliName(backend) ? backend : undefined;
  const required = variablesIn(JSON.stringify([apiKey, settings]).replace(/\$\{\w+:-[^}]*\}/g, ''));
  const usual = cli ? CLIS[cli].keyVariables : [];
  const own = [apiKey, ...usual.map((variable) => providers[name]?.env[variable])].filter(
    (value) => value !== undefined,
  );
  return { name, cli, required, keys: own.length > 0 ? variablesIn(own.join()) : usual };
}

function checkAgent({ name, cli, keys, required }: Agent, env: NodeJS.ProcessEnv, isUsed: boolean): DoctorFinding[] {
  const topic = `agent ${name}`;
  const level = isUsed ? 'error' : 'warning';
  const findings: DoctorFinding[] = [];
  if (cli && !findOnPath(cli, env.PATH))
    findings.push({
      topic,
      level,
      finding: `${cli} is not on PATH. Actions installs it by itself.`,
      fix: `npm install --global ${CLIS[cli].npmPackage}@${CLIS[cli].version}`,
    });
  for (const variable of required.filter((each) => !env[each]))
    findings.push({
      topic,
      level,
      finding: `The project file needs ${variable}, which is not set.`,
      fix: `export ${variable}=...`,
    });
  if (keys.length > 0 && !keys.some((variable) => env[variable] || required.includes(variable)))
    findings.push({
      topic,
      level: 'warning',
      finding: `${keys.join(' or ')} is not set, so it needs a login of yours.`,
      fix: `export ${keys[0]}=...`,
    });
  return findings.length > 0
    ? findings
    : [okFinding(topic, 'It is set up. Whether its key is accepted shows only in a run.')];
}

function checkInstructions(files: ProjectFiles): DoctorFinding[] {
  const top = path.relative(files.root, topOf(files.root));
  const places = [
    ...new Set([...INSTRUCTIONS, '.claude/CLAUDE.md'].flatMap((name) => [name, path.posix.join(top, name)])),
  ];
  return places.flatMap((file): DoctorFinding[] => {
    const text = tryRead(() => fs.readFileSync(path.join(files.root, file), 'utf8'));
    if (text === undefined) return [];
    const lines = text.trimEnd().split('\n').length;
    if (lines <= LONG_INSTRUCTIONS.lines && text.length <= LONG_INSTRUCTIONS.characters)
      return [okFinding(file, 'It is short.')];
    const finding = `It has ${lines} lines, and roughly ${Math.round(text.length / 400) * 100} tokens go into every prompt.`;
    return [
      {
        topic: file,
        level: 'warning',
        finding,
        fix: `Cut it to ${LONG_INSTRUCTIONS.lines} short lines. Move the rest to skills, which load only when they are needed.`,
      },
    ];
  });
}
