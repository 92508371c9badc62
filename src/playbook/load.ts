import path from 'node:path';
import { globSync } from 'tinyglobby';
import { didYouMean } from '../support/did-you-mean.js';
import { isGlob, normalisePath } from '../support/globs.js';
import { type Diagnostic, InvalidPlaybook } from './diagnostics.js';
import { discoverTasks, taskFolders } from './discover-tasks.js';
import { choosePlaybook } from './locate.js';
import type { Playbook, Task, Template, Vars } from './model.js';
import { checksWithVars, hasPlaceholder, placeholdersIn } from './placeholders.js';
import { ProjectFiles } from './project-files.js';
import { readChecks } from './read-checks.js';
import { readGoals } from './read-goals.js';
import { readHooks, readPublishing } from './read-hooks.js';
import { readInputs } from './read-inputs.js';
import { providerHint, readProject } from './read-project.js';
import { readRunSettings } from './read-run-settings.js';
import { readSkills, withSkillTools } from './read-skills.js';
import { readStaticTasks } from './read-static-tasks.js';
import { PLAYBOOK } from './schemas.js';
import { scriptDigester } from './script-digests.js';
import { paramsFileOf, readTemplate, TASK_FILE, templateFile } from './template.js';
import { describeUntestable, untestableOutputs } from './untestable-outputs.js';
import { mergeVars, readVars } from './vars.js';
import { type Field, ignoredKeys } from './yaml-field.js';

export interface LoadOptions {
  root: string;
  name?: string;
  vars?: Vars;
  /** Whether a required input with no value is an error. It is for `run`, but not for `validate` or `plan`. */
  requireInputs?: boolean;
  maxTasks?: number;
  /** Finds the command that runs the project's tests, for the inputs that default to it. */
  testCommand?(): string | undefined;
}

export interface Loaded {
  playbook: Playbook;
  warnings: Diagnostic[];
}

/** Reads a playbook and all its tasks and templates. Throws `InvalidPlaybook`, with every problem, if any is an error. */
export function loadPlaybook(options: LoadOptions): Loaded {
  const { root, vars = {}, requireInputs = false, maxTasks = Number.POSITIVE_INFINITY } = options;
  const { name, dir, file } = choosePlaybook(root, options.name);
  const files = new ProjectFiles(root);
  const { findings } = files;
  const { project, variables } = readProject(files);
  const yaml = files.yaml(file) ?? files.blank({ file, line: 1 });
  yaml.expectKeys(PLAYBOOK, ignoredKeys('partitionBy', 'seed_api_version', 'vars', 'plugins'));

  const discoveredTasks = discoverTasks(files, dir, name, yaml.get('tasks'));
  if (discoveredTasks.length > maxTasks) {
    yaml.error(
      `The playbook has ${discoveredTasks.length} tasks, and the limit is ${maxTasks}.`,
      'Split it, or raise limits.tasks in .github/baton.yml.',
    );
    throw new InvalidPlaybook(findings.all);
  }

  const run = readRunSettings(yaml.get('run'));
  const inputs = readInputs(yaml, vars, requireInputs, options.testCommand);
  const defaults = mergeVars(variables, readVars(yaml.get('variables')), inputs.defaults);
  const allVars = mergeVars(defaults, inputs.given);
  const tasks = readStaticTasks(files, discoveredTasks, {
    defaults,
    given: inputs.given,
    lacks: inputs.lacks,
    workers: run.workers,
  });
  const templates = readTemplates(files, dir, [...Object.keys(allVars), ...inputs.lacks]);
  const skills = readSkills(files, dir, [...tasks, ...[...templates.values()].map(({ task }) => task)]);
  for (const template of templates.values()) template.task = withSkillTools(template.task, skills);
  const playbook: Playbook = {
    name,
    description: yaml.get('description').text()?.trim(),
    dir,
    file,
    project,
    vars: allVars,
    key: inputs.key,
    run,
    tasks: tasks.map((task) => withSkillTools(task, skills)),
    templates,
    skills,
    scripts: globSync('scripts/**', { cwd: path.join(root, dir) }).filter((script) => !files.has(script)),
    checks: checksWithVars(readChecks(yaml), allVars),
    goals: readGoals(files, dir, yaml.get('goals')).map((goal) => ({
      ...goal,
      checks: checksWithVars(goal.checks, allVars),
    })),
    hooks: readHooks(yaml.get('hooks')),
    publishing: readPublishing(yaml.get('hooks')),
    sources: [],
    supportDigests: new Map(),
  };

  const digestScripts = scriptDigester(files, dir, skills);
  const definitions = [
    ...playbook.tasks.map((task) => [task.id, task] as const),
    ...[...playbook.templates].map(([key, { task }]) => [key, task] as const),
  ];
  for (const [key, task] of definitions) {
    checkNames(files, playbook, task);
    const digest = digestScripts(task);
    if (digest) playbook.supportDigests.set(key, digest);
  }
  if (discoveredTasks.length + playbook.checks.length + playbook.goals.length === 0 && !findings.hasErrors) {
    yaml.error('The playbook has no tasks.', `Create ${dir}/tasks/<name>/${TASK_FILE}.`);
  }
  for (const flow of ['workflow.js', 'playbook.js'].filter((each) => files.has(`${dir}/${each}`))) {
    findings.warn(
      { file: `${dir}/${flow}`, line: 1 },
      'JavaScript workflows are not run.',
      'Baton runs playbook.yml and its tasks.',
    );
  }

  if (findings.hasErrors) throw new InvalidPlaybook(findings.all);
  return { playbook, warnings: findings.all };
}

function readTemplates(files: ProjectFiles, dir: string, playbookVars: string[]): Map<string, Template> {
  const templates = new Map<string, Template>();
  const search = (parent: string): void => {
    const folders = taskFolders(files, parent);
    for (const file of folders.map((folder) => `${folder}/${TASK_FILE}`)) {
      const source = files.markdown(file);
      const params = files.has(paramsFileOf(file)) ? files.yaml(paramsFileOf(file)) : undefined;
      if (!source) continue;
      const template = readTemplate(source, params);
      templates.set(file, template);
      warnOfUntestableOutputs(template, source.front.get('outputs'), playbookVars);
    }
    for (const folder of files.foldersIn(parent).filter((each) => !path.posix.basename(each).startsWith('_')))
      search(folder);
  };
  search(`${dir}/templates`);
  return templates;
}

/** A template that declares no vars gets any that its spawner has, so its placeholders can be judged only at the spawn. */
function warnOfUntestableOutputs({ task, params }: Template, field: Field, playbookVars: string[]): void {
  const vars = params
    ? [...Object.keys({ ...params, ...task.vars }), ...playbookVars]
    : task.outputs.flatMap((output) => placeholdersIn(output.path));
  const outputs = task.outputs.map((output) => ({ ...output, path: normalisePath(output.path) }));
  for (const output of untestableOutputs(outputs, [...vars, 'taskId', 'projectDir'])) {
    const { message, hint } = describeUntestable(output, vars);
    field.warn(message, hint);
  }
}

/** The providers and templates that a task names must exist. */
function checkNames(files: ProjectFiles, playbook: Playbook, { ai, materials, spawning, location }: Task): void {
  for (const { provider } of ai) {
    const hint = provider && providerHint(playbook.project, provider);
    if (hint) files.findings.warn(location, `There is no provider "${provider}".`, hint);
  }
  for (const material of materials.filter((each) => !isGlob(each) && !hasPlaceholder(each))) {
    const file = path.posix.join(path.posix.dirname(location.file), material);
    if (!files.has(file))
      files.findings.warn(location, `The material ${file} is not there.`, 'Add it, or remove it from "materials".');
  }

  for (const template of [spawning?.template, ...(spawning?.listed ?? []).map((child) => child.template)]) {
    if (template === undefined || hasPlaceholder(template) || files.has(templateFile(playbook, template))) continue;
    const names = [...playbook.templates.keys()].map((file) => path.posix.basename(path.posix.dirname(file)));
    files.findings.missingFile(
      location,
      [path.posix.normalize(templateFile(playbook, template))],
      `There is no template ${templateFile(playbook, template)}.`,
      didYouMean(template, names, 'Create it.'),
    );
  }
}

export interface Identity extends Pick<Playbook, 'name' | 'key'> {
  /** The required inputs that have no value. */
  lacks?: string[];
}

export function identifyPlaybook(root: string, name: string, vars: Vars): Identity {
  const located = choosePlaybook(root, name);
  const yaml = new ProjectFiles(root).yaml(located.file);
  const { key, lacks } = yaml ? readInputs(yaml, vars, false) : { key: undefined, lacks: [] };
  return { name: located.name, key, lacks };
}
