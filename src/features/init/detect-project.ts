import fs from 'node:fs';
import path from 'node:path';
import { CLIS, type CliName } from '../../agents/cli/catalog.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import { Git } from '../../workspace/git/git.js';
import { detectPackageManager, detectTestCommand, readManifest } from '../detect-toolchain.js';

/** What can be found out about a repository without asking, and without running any of its code. */
export interface DetectedProject {
  top: string;
  /** On GitHub, as `owner/name`. */
  repository?: string;
  agent: CliName;
  build?: string;
  test?: string;
  /** The name of the workflow that tests pull requests. */
  ci?: string;
}

export async function detectProject(root: string, env: NodeJS.ProcessEnv): Promise<DetectedProject> {
  const git = await Git.find(root);
  const top = git ? fs.realpathSync(git.top) : root;
  const files = new ProjectFiles(root);
  const origin = await git?.maybe(['remote', 'get-url', 'origin']);
  const test = detectTestCommand(files);
  const names = Object.keys(CLIS) as CliName[];
  return {
    top,
    repository: /github\.com[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin ?? '')?.[1],
    agent: names.find((name) => CLIS[name].keyVariables.some((variable) => env[variable])) ?? 'claude',
    build: readManifest(files)?.scripts?.build ? `${detectPackageManager(files).name} run build` : undefined,
    test,
    ci: findCi(new ProjectFiles(top)),
  };
}

export function workflowFiles(files: ProjectFiles): string[] {
  return files.list('.github/workflows').filter((file) => /\.ya?ml$/.test(file));
}

function findCi(files: ProjectFiles): string | undefined {
  const candidates = workflowFiles(files).flatMap((file) => {
    const workflow = files.yaml(file);
    const name = workflow?.get('name').text() ?? file;
    const isTriggered = /"pull_request"|"push"(?!:\{"tags")/.test(JSON.stringify(workflow?.get('on').value ?? ''));
    return isTriggered && /\b(?:ci|tests?|checks?|build)\b/i.test(`${name} ${path.basename(file)}`) ? name : [];
  });
  return candidates.find((name) => /\b(?:ci|tests?)\b/i.test(name)) ?? candidates[0];
}
