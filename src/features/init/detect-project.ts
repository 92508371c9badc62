import fs from 'node:fs';
import path from 'node:path';
import { CLIS, type CliName } from '../../agents/cli/catalog.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import { Git } from '../../workspace/git/git.js';
import { detectPackageManager, detectTestCommand, readManifest } from '../detect-toolchain.js';
import { type ChosenEnvironment, chooseEnvironment } from './choose-environment.js';
import { findWorkflows } from './ci-workflows.js';
import { describeUnusedPins, type PinnedVersion, pinnedVersions } from './pinned-versions.js';

/** What can be found out about a repository without asking, and without running any of its code. */
export interface DetectedProject extends DetectedCi {
  top: string;
  /** On GitHub, as `owner/name`. */
  repository?: string;
  agent: CliName;
  build?: string;
  test?: string;
}

export interface DetectedCi {
  /** The names of the workflows that check pull requests. */
  workflows: string[];
  job?: ChosenEnvironment;
  pins: PinnedVersion[];
  warnings: string[];
}

export async function detectProject(root: string, env: NodeJS.ProcessEnv): Promise<DetectedProject> {
  const git = await Git.find(root);
  const top = git ? fs.realpathSync(git.top) : root;
  const files = new ProjectFiles(root);
  const origin = await git?.maybe(['remote', 'get-url', 'origin']);
  const names = Object.keys(CLIS) as CliName[];
  const ci = await detectCi(top, root);
  return {
    ...ci,
    top,
    repository: /github\.com[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin ?? '')?.[1],
    agent: names.find((name) => CLIS[name].keyVariables.some((variable) => env[variable])) ?? 'claude',
    build: readManifest(files)?.scripts?.build ? `${detectPackageManager(files).name} run build` : undefined,
    test: ci.job?.test ?? detectTestCommand(files),
  };
}

export async function detectCi(top: string, root: string): Promise<DetectedCi> {
  const [repository, project] = [new ProjectFiles(top), new ProjectFiles(root)];
  const found = await findWorkflows(repository);
  const pins = [project, repository].map(pinnedVersions).find((list) => list.length > 0) ?? [];
  const job = chooseEnvironment(found, {
    folder: path.relative(top, root) || '.',
    usualTest: detectTestCommand(project),
    pins: pins.map(({ version }) => version),
  });
  return {
    workflows: [...new Set(found.ci.filter(({ runsOnPulls }) => runsOnPulls).map(({ name }) => name))],
    job,
    pins,
    warnings: [
      ...found.problems.map((problem) => `A workflow could not be read. ${problem}`),
      ...(job?.missing ?? []).map(({ step, why }) => `Work jobs will do without "${step}", which ${why}.`),
      ...(!job && pins.length > 0 ? [`No CI job on Linux was found. ${describeUnusedPins(pins)}`] : []),
    ],
  };
}
