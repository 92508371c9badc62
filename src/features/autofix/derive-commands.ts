import { quote } from 'shell-quote';
import { Findings } from '../../playbook/diagnostics.js';
import { readYaml } from '../../playbook/yaml.js';
import type { Field } from '../../playbook/yaml-field.js';

/** Commands come from the workflow's file and never from a log, which any test can write to. */

export interface FailedJob {
  name: string;
  /** The names of the job's failed steps. */
  steps: string[];
}

export interface Derived {
  /** The failed steps, each after the build steps that precede it. They run from the top of the repository. */
  checks: { id: string; cmd: string }[];
  /** The install steps that precede the failed steps. */
  setup: string[];
  /** The failed steps that cannot be run outside their workflow. */
  left: string[];
}

const EXPRESSION = /\$\{\{(.*?)\}\}/gs;
const INSTALL =
  /^(?:(?:npm|pnpm|yarn|bun) (?:ci|i|install)|yarn$|yarn --|corepack |(?:python3? -m )?pip3? install|uv (?:sync|pip install)|(?:poetry|pipenv|bundle|composer) install|go mod download|cargo fetch|dotnet restore|mix deps\.get)/;
const BUILD =
  /^(?:(?:npm|pnpm|yarn|bun) (?:run )?(?:build|compile|generate)\b|make(?: (?:all|build))?$|cmake |\.\/configure|dotnet build|(?:npx )?tsc\b)/;
const WORKFLOW_ONLY = /\bGITHUB_(?:ENV|PATH|OUTPUT|STEP_SUMMARY|TOKEN)\b/;

export function deriveCommands(workflowText: string, failed: FailedJob[]): Derived {
  const workflow = readYaml(workflowText, '', new Findings());
  const jobs = workflow?.get('jobs').entries() ?? [];
  const found = failed.map((job) => ({ job, match: findJob(jobs, job.name) }));
  const failedIds = found.flatMap(({ match }) => match?.id ?? []);
  const derived: Derived = { checks: [], setup: [], left: [] };

  for (const { job, match } of found) {
    // A job that only collects other jobs' results fails with them, and has nothing of its own to reproduce.
    if (
      match?.field
        .get('needs')
        .texts()
        .some((id) => failedIds.includes(id))
    )
      continue;
    const steps = match?.field.get('steps').items() ?? [];
    if (job.steps.length === 0) derived.left.push(job.name);
    for (const name of job.steps) {
      const commandOf = (step?: Field): string | undefined =>
        step && workflow && match && asCommand([workflow, match.field, step], match.matrix);
      const named = steps.filter((step) => fits(stepName(step), name));
      const cmd = named.length === 1 ? commandOf(named[0]) : undefined;
      if (!cmd) {
        derived.left.push(`${job.name}: ${name}`);
        continue;
      }
      for (const step of steps.slice(0, steps.indexOf(named[0] as Field)).filter((each) => !each.get('if').isSet)) {
        const [script = '', earlier] = [step.get('run').text(), commandOf(step)];
        if (earlier && isOnly(script, INSTALL)) derived.setup.push(earlier);
        if (earlier && !isOnly(script, INSTALL) && isOnly(script, INSTALL, BUILD))
          derived.checks.push({ id: stepName(step), cmd: earlier });
      }
      derived.checks.push({ id: name, cmd });
    }
  }
  const checks = derived.checks.filter(({ cmd }, index, all) => all.findIndex((other) => other.cmd === cmd) === index);
  return { ...derived, checks, setup: [...new Set(derived.setup)] };
}

/**
 * Whether every command is of these kinds. A step that also does something else, such as deploying, must not be run.
 */
function isOnly(script: string, ...kinds: RegExp[]): boolean {
  const commands = script
    .replaceAll('\\\n', ' ')
    .split(/\n|&&|;/)
    .map((text) => text.trim())
    .filter((text) => text && !/^(?:#|cd )/.test(text));
  return commands.length > 0 && commands.every((command) => kinds.some((kind) => kind.test(command)));
}

interface Match {
  id: string;
  field: Field;
  matrix: Map<string, string>;
}

/** GitHub names a job by its `name` or id, and unless that has an expression, adds its matrix's values in brackets. */
function findJob(jobs: [string, Field][], name: string): Match | undefined {
  const [, bare, values = ''] = /^(.*?) \((.*)\)$/.exec(name) ?? [];
  const nameOf = ([id, field]: [string, Field]): string => field.get('name').text() ?? id;
  const exact = jobs.filter((job) => nameOf(job) === name);
  const inMatrix = jobs.filter((job) => nameOf(job) === bare);
  const [job, rival] =
    [exact, inMatrix, jobs.filter((each) => fits(nameOf(each), name))].find((list) => list.length > 0) ?? [];
  if (!job || rival) return undefined;

  const [id, field] = job;
  const shown = inMatrix.includes(job) ? values.split(', ') : (patternOf(nameOf(job)).exec(name)?.slice(1) ?? []);
  const axes = field.get('strategy').get('matrix');
  const keys = inMatrix.includes(job)
    ? Object.keys(axes.isMap ? (axes.value as object) : {}).filter((key) => key !== 'include' && key !== 'exclude')
    : [...nameOf(job).matchAll(EXPRESSION)].map(([, expression = '']) => expression.trim().replace(/^matrix\./, ''));
  // Only a value that the file itself lists may go into a command.
  const known = keys.flatMap((key, index) =>
    axes
      .get(key)
      .items()
      .some(({ value }) => value === shown[index])
      ? [[`matrix.${key}`, shown[index] ?? ''] as const]
      : [],
  );
  return { id, field, matrix: new Map(known) };
}

function stepName(step: Field): string {
  return step.get('name').text() ?? `Run ${step.get('run', 'uses').text()?.trim().split('\n')[0]}`;
}

function fits(written: string, shown: string): boolean {
  return patternOf(written).test(shown);
}

function patternOf(written: string): RegExp {
  const literals = written.split(/\$\{\{.*?\}\}/s).map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${literals.join('(.*)')}$`);
}

/**
 * A step as one command, with its job's and workflow's settings. Absent if the step cannot run outside the workflow.
 */
function asCommand([workflow, job, step]: [Field, Field, Field], matrix: Map<string, string>): string | undefined {
  const fill = (text: string): string =>
    text.replace(EXPRESSION, (written, name: string) => matrix.get(name.trim()) ?? written);
  const setting = (key: string): string | undefined =>
    [step, job.get('defaults').get('run'), workflow.get('defaults').get('run')]
      .map((owner) => owner.get(key).text())
      .find(Boolean);
  const [script, folder, shell] = [step.get('run').text()?.trim(), setting('working-directory'), setting('shell')];
  const runsOn = fill(JSON.stringify(job.get('runs-on').value ?? ''));
  if (!script || WORKFLOW_ONLY.test(script) || !/^(?:bash|sh)\b/.test(shell ?? 'bash') || /windows|macos/i.test(runsOn))
    return undefined;

  // A variable with an expression, such as a secret, is left unset. A matrix variable is kept: it decides what is
  // tested.
  const variables = [workflow, job, step]
    .flatMap((owner) => owner.get('env').entries())
    .map(([name, value]) => [name, fill(value.text() ?? '')] as const)
    .filter(([name, value]) => /^\w+$/.test(name) && (!value.includes('${{') || value.includes('matrix.')));
  const lines = [
    ...variables.map(([name, value]) => `export ${name}=${quote([value])}`),
    ...(folder ? [`cd ${quote([fill(folder)])}`] : []),
    fill(script),
  ].join('\n');
  if ([folder, script, ...variables.flat()].some((text = '') => fill(text).includes('${{'))) return undefined;
  // As the runner does: `-e` always, and `pipefail` only where bash is named.
  return /[\n;|]/.test(lines) ? `set -e${shell === 'bash' ? 'o pipefail' : ''}\n${lines}` : lines;
}
