import type { DiscoveredTask } from './discover-tasks.js';
import { linkStatic } from './infer-edges.js';
import type { Task, Vars } from './model.js';
import { withVars } from './placeholders.js';
import type { ProjectFiles } from './project-files.js';
import { readAgentChoices } from './read-agent.js';
import { readChecks } from './read-checks.js';
import { readOutput, readTask } from './read-task.js';
import { References } from './task-references.js';
import { describeUntestable, untestableOutputs } from './untestable-outputs.js';
import { mergeVars, readVars } from './vars.js';
import type { Field } from './yaml-field.js';

export interface StaticTaskOptions {
  /** Vars that a task's own vars override. */
  defaults: Vars;
  /** Vars from the user, which override a task's own. */
  given: Vars;
  /** The required inputs that have no value yet. A run does not start without them. */
  lacks: string[];
  workers?: number;
}

/** A task and the YAML that it was read from, so that a problem can be reported at its line. */
interface TaskWithYaml {
  task: Task;
  /** Where each key was written. */
  field(key: string, ...spellings: string[]): Field | undefined;
}

/** Reads the static tasks, fills in their vars, and resolves their references. */
export function readStaticTasks(
  files: ProjectFiles,
  discoveredTasks: DiscoveredTask[],
  { defaults, given, lacks, workers }: StaticTaskOptions,
): Task[] {
  const written = new Map<string, TaskWithYaml>();
  for (const discovered of discoveredTasks) {
    const { task, field } = readDiscoveredTask(files, discovered);
    const earlier = written.get(task.id)?.task;
    if (earlier) {
      const place = discovered.entry?.location ?? task.location;
      files.findings.error(
        place,
        `The id ${task.id} is already taken by ${earlier.location.file}.`,
        'Rename one: ids are shared by the whole playbook.',
      );
      continue;
    }
    const inherited = task.parent === undefined ? defaults : (written.get(task.parent)?.task.vars ?? defaults);
    written.set(task.id, { task: withVars(task, mergeVars(inherited, task.vars, given)), field });
  }

  const tasks = [...written.values()].map(({ task }) => task);
  const { needs, bodyFirst, problems } = linkStatic(tasks, workers);
  for (const { task, reference, message, hint } of problems) {
    const source = written.get(task);
    const place = entryOf(source?.field('depends_on', 'dependencies'), reference)?.location ?? source?.task.location;
    if (place) files.findings.error(place, message, hint);
  }

  const references = new References(new Map(tasks.map((task) => [task.id, task])));
  const parents = new Set(tasks.map((task) => task.parent));
  return [...written.values()].map((source) => {
    const { task } = source;
    warnIfUnchecked(source, parents.has(task.id));
    warnOfUntestableOutputs(source, lacks);
    return {
      ...task,
      body: parents.has(task.id) && isOnlyDescribed(task) ? { kind: 'none' } : task.body,
      needs: needs.get(task.id) ?? [],
      bodyFirst: bodyFirst.has(task.id),
      resetOnFail: resolveResets(source, references),
    };
  });
}

function readDiscoveredTask(files: ProjectFiles, { id, parent, file, entry }: DiscoveredTask): TaskWithYaml {
  const source = file === undefined ? undefined : files.markdown(file);
  // A task whose file cannot be read still takes its place, so that references to it are not reported too.
  const blank = files.blank(file === undefined && entry ? entry.location : { file: file ?? '', line: 1 });
  const task = readTask(id, source ?? { front: blank, body: '' });
  const field: TaskWithYaml['field'] = (...keys) => (entry?.get(...keys).isSet ? entry : source?.front)?.get(...keys);
  return { task: { ...task, ...(entry && overrides(task, entry)), parent, location: blank.location }, field };
}

/** The keys of an entry in playbook.yml's `tasks` replace those of the task's file. */
function overrides(task: Task, entry: Field): Partial<Task> {
  const read = <Value>(key: string, reader: (field: Field) => Value, fallback: Value): Value =>
    entry.get(key).isSet ? reader(entry.get(key)) : fallback;
  const texts = (field: Field): string[] => field.texts();
  const prompt = entry.get('prompt').text();
  const hasInstructions =
    task.body.kind === 'none' && !task.gateway && ['description', 'skill'].some((key) => entry.get(key).isSet);
  return {
    title: entry.get('title').text() ?? task.title,
    description: entry.get('description').text() ?? task.description,
    body: prompt || hasInstructions ? { kind: 'agent', prompt: prompt ?? '' } : task.body,
    dependsOn: read('depends_on', texts, task.dependsOn),
    inputs: read('inputs', texts, task.inputs),
    outputs: read('outputs', (field) => field.texts().map(readOutput), task.outputs),
    checks: read('checks', () => readChecks(entry), task.checks),
    skills: read('skill', texts, task.skills),
    tags: read('tags', texts, task.tags),
    vars: read('vars', readVars, task.vars),
    ai: entry.get('ai', 'agent').isSet ? readAgentChoices(entry) : task.ai,
  };
}

function resolveResets({ task, field }: TaskWithYaml, references: References): string[] {
  return task.resetOnFail.flatMap((reference) => {
    const found = references.resolve(reference, task);
    if ('tasks' in found) return found.tasks.map(({ id }) => id);
    entryOf(field('on-fail')?.get('reset'), reference)?.error(found.problem, found.hint);
    return [];
  });
}

/** A parent with no outputs or checks gets no agent: its text only describes its children. */
function isOnlyDescribed(task: Task): boolean {
  return task.body.kind === 'agent' && isUnchecked(task) && !task.always;
}

function isUnchecked({ outputs, checks, spawning, loop, gateway, verify, score }: Task): boolean {
  return outputs.length + checks.length === 0 && !spawning && !loop && !gateway && !verify && !score;
}

function warnIfUnchecked({ task, field }: TaskWithYaml, isParent: boolean): void {
  if (!isParent && task.body.kind !== 'shell' && isUnchecked(task)) {
    field('checks')?.warn(`Nothing proves that ${task.id} is done.`, 'Give it outputs or checks.');
  }
}

function warnOfUntestableOutputs({ task, field }: TaskWithYaml, lacks: string[]): void {
  for (const output of untestableOutputs(task.outputs, lacks)) {
    const { message, hint } = describeUntestable(output, [...Object.keys(task.vars), ...lacks]);
    field('outputs')?.warn(message, hint);
  }
}

function entryOf(list: Field | undefined, text: string | undefined): Field | undefined {
  return list?.items().find((item) => item.value === text) ?? list;
}
