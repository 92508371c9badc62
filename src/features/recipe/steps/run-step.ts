import type { RunStep } from '../../../core/journal/recipe.js';
import { type Classified, classifyScript, leadingInstalls, type Script } from '../shell/classify-script.js';
import { unwrap } from '../shell/unwrap.js';
import {
  asCommand,
  hasRunTimeValue,
  type Invocation,
  isShell,
  preamble,
  withVariables,
} from '../shell/write-script.js';
import { shownText, textOf, Unknown, type Value, variable } from '../workflow/values.js';
import { type Draft, dropped, type Evaluated, fromTop, type JobScope, relocate } from './job-scope.js';
import { isOptionalSecret, isRequiredSecret, mentions, sortVariables, variablesSetBy } from './variables.js';

export interface RunDefinition extends Evaluated {
  run: Value;
  shell: Value;
  directory: Value;
}

/** In Baton's job these describe Baton's own event. */
const EVENT_VARIABLE = /\$\{?(GITHUB_(?:HEAD_REF|BASE_REF|REF|REF_NAME|EVENT_PATH|EVENT_NAME|ACTOR))\b/;

export async function readRunStep(step: RunDefinition, scope: JobScope): Promise<Draft> {
  const invocation = invocationOf(step, scope);
  const script = scriptOf(step, invocation, scope);
  const classified = await classifyScript(script, scope.repository.read);
  const { role } = classified;
  const drop = (why: string, isNeeded: boolean): Draft => {
    for (const name of variablesSetBy(script.text)) scope.exported[name] = new Unknown(`env.${name}`);
    return { ...dropped(step.name, why, isNeeded), run: script.text, wasCheck: role === 'check' };
  };
  // In a job that deploys, even `docker compose up` may be the deployment.
  if (role === 'publish' || (scope.deploys && classified.isOpaque && role !== 'install' && role !== 'build')) {
    return drop('publishes or deploys', classified.prepares || role === 'setup');
  }
  const isNeeded = role === 'check' ? classified.builds : role !== 'none';
  if (typeof invocation === 'string') return drop(invocation, isNeeded);
  const obstacle = obstacleTo(step, script.text, classified, scope);
  if (obstacle) return drop(obstacle, isNeeded);

  // A variable that a step has exported since must keep its new value.
  const inherited = Object.entries(sortVariables(scope.env).known).filter(([name]) => !(name in scope.exported));
  const jobEnv = Object.fromEntries(inherited.map(([name, value]) => [name, relocate(value, scope)]));
  for (const name of variablesSetBy(script.text)) {
    scope.exported[name] = role === 'check' ? new Unknown(`env.${name}`) : variable(name);
  }
  const draft: Draft = {
    name: step.name,
    kind: role === 'install' || role === 'build' || role === 'check' ? role : 'setup',
    run: script.text,
    shell: invocation.shell,
    directory: invocation.directory,
    env: invocation.env,
    cmd: asCommand({ ...invocation, env: { ...jobEnv, ...invocation.env } }),
    prepares: [toRecipeStep(step, invocation, classified)],
    lacks: sortVariables(step.env).unknown.map(([name, value]) => ({
      step: `Variable ${name} of ${step.name}`,
      why: value.why,
      isNeeded: !isOptionalSecret(name, value) && (role === 'check' || !value.hints.secret),
    })),
    mayFail: step.mayFail,
    isUnknown: role === 'unknown',
    isQuiet: role === 'none',
    startsServer: classified.startsServer,
  };
  if (role !== 'check') return draft;

  const installs = script.isShell ? leadingInstalls(script.text) : undefined;
  const lead = installs && (await classifyScript({ ...script, text: installs, title: '' }, scope.repository.read));
  return {
    ...draft,
    prepares: lead ? [toRecipeStep(step, { ...invocation, script: installs }, lead)] : [],
    alsoBuilds: classified.builds,
    readsResults: readsResults(step, classified),
  };
}

/** A step that cannot be run is still classified, to tell whether later steps will miss it. */
function scriptOf(step: RunDefinition, invocation: Invocation | string, scope: JobScope): Script {
  const { script, directory = '' } =
    typeof invocation === 'string' ? { script: shownText(step.run).replace(/\$\{\{.*?\}\}/g, '$VALUE') } : invocation;
  return {
    text: script,
    title: step.title,
    directory,
    variables: Object.keys({ ...scope.env, ...scope.exported, ...step.env }),
    isShell: isShell(shownText(step.shell) || undefined),
  };
}

/** The step as plain text, or why it cannot be that. */
function invocationOf(step: RunDefinition, scope: JobScope): Invocation | string {
  const texts = [step.run, step.shell, step.directory].map(textOf);
  const unknown = texts.find((text) => text instanceof Unknown);
  if (unknown) return unknown.why;
  const [written = '', shell = '', folder = ''] = texts.map(String);
  if (/^(?:cmd|powershell)\b/.test(shell)) return `needs the shell ${shell}`;

  const located = locate(relocate(written, scope).trim(), folder, scope);
  if (!located) return `works on the folder that holds the checkout, ${scope.checkout}`;
  const { directory } = located;
  const script = isShell(shell || undefined) ? withVariables(located.script) : located.script;
  if (script === undefined || (script + shell).includes('${{')) return 'has an expression where no variable can stand';
  const env = Object.entries(sortVariables(step.env).known).map(([name, value]) => [name, relocate(value, scope)]);
  return { script, shell: shell || undefined, directory: directory || undefined, env: Object.fromEntries(env) };
}

/** Where a script runs, when the repository is checked out below the top of the workspace. */
function locate(script: string, folder: string, scope: JobScope): { script: string; directory: string } | undefined {
  const directory = fromTop(folder, scope);
  const { checkout } = scope;
  if (!checkout || !directory.startsWith('..')) return { script, directory };
  const [cd = '', target = ''] = /^cd +["']?([\w./-]+)["']? *(?:\n|&&|;)\s*/.exec(script) ?? [];
  const inner = fromTop(`${folder || '.'}/${target}`, scope);
  if (cd && !inner.startsWith('..')) return { script: script.slice(cd.length), directory: inner };
  return folder === '' && !script.includes(checkout) ? { script, directory: '' } : undefined;
}

function obstacleTo(
  step: RunDefinition,
  text: string,
  { commands, reach }: Classified,
  scope: JobScope,
): string | undefined {
  const own = sortVariables(step.env).unknown;
  const all = sortVariables({ ...scope.env, ...scope.exported, ...step.env }).unknown;
  const needed =
    own.find(([name, value]) => isRequiredSecret(name, value)) ??
    all.find(([name]) => mentions(text, name)) ??
    // A program reads its variables without the script naming them.
    own.find(([, { source, hints }]) => !hints.secret && /^(?:steps|needs|matrix|inputs|env)\./.test(source));
  if (needed) return needed[1].why;
  if (commands.some(({ words }) => unwrap(words)[0] === 'gh')) return 'needs the secret GITHUB_TOKEN';
  if (scope.inContainer && reach === 'machine') return "sets up the job's container";
  const [, event] = EVENT_VARIABLE.exec(text) ?? [];
  return event && `needs ${event}, which the workflow's file does not give`;
}

function toRecipeStep({ name, mayFail }: Evaluated, invocation: Invocation, { reach }: Classified): RunStep {
  const { shell, directory = '' } = invocation;
  const entries = Object.entries(invocation.env);
  const changes = reach === 'tree' ? 'tree' : 'machine';
  const common = { name, changes, ...(reach === 'both' && { repeat: true as const }) } as const;
  // A tree may be prepared more than once.
  const script = invocation.script.replace(/^mkdir (?!-)/gm, 'mkdir -p ');
  const isFixed = !hasRunTimeValue(directory) && !entries.some(([, value]) => hasRunTimeValue(value));
  if (isFixed && !mayFail && preamble({ script, env: {} }).length === 0) {
    return { ...common, run: script, env: invocation.env, ...(shell && { shell }), ...(directory && { directory }) };
  }
  const run = isShell(shell) ? [...preamble(invocation), script].join('\n') : asCommand(invocation, 'recipe');
  return {
    ...common,
    run: mayFail ? `trap 'exit 0' EXIT\n(\n${run}\n)` : run,
    env: {},
    ...(shell && isShell(shell) && { shell }),
  };
}

/** A step that enforces coverage runs no tests itself. */
function readsResults({ title = '' }: Evaluated, { commands }: Classified): boolean {
  const lines = commands.map(({ words }) => words.join(' ')).join('\n');
  return /cover/i.test(`${title} ${lines}`) && !/test|spec\b|jest|mocha|llvm-cov|tarpaulin|coverage run/i.test(lines);
}
