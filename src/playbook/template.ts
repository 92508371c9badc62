import path from 'node:path';
import { normalisePath } from '../support/globs.js';
import { type Diagnostic, Findings } from './diagnostics.js';
import { type MarkdownFile, readMarkdown } from './front-matter.js';
import type { Param, Playbook, Task, Template, Vars } from './model.js';
import { withVars } from './placeholders.js';
import { readTask } from './read-task.js';
import { lookUp, mergeVars, readVars } from './vars.js';
import { readYaml } from './yaml.js';
import type { Field } from './yaml-field.js';

export const TASK_FILE = 'TASK.md';
const PARAMS_FILE = 'PARAMS.yml';

const FITS = { string: /(?:)/, number: /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i, boolean: /^(?:true|false)$/ };

/** The file that a spawn's `template` stands for: a name under templates/, or a path from the project root. */
export function templateFile({ dir }: Pick<Playbook, 'dir'>, reference: string): string {
  const isPath = /\/|\.md$|^\.converge/.test(reference);
  const written = normalisePath(isPath ? reference : `${dir}/templates/${reference}`);
  return written.endsWith('.md') ? written : `${written}/${TASK_FILE}`;
}

export function parseTemplate(
  text: string,
  file: string,
  paramsText?: string,
): { template?: Template; diagnostics: Diagnostic[] } {
  const findings = new Findings();
  const source = readMarkdown(text, file, findings);
  const params = paramsText === undefined ? undefined : readYaml(paramsText, paramsFileOf(file), findings);
  return { template: source && readTemplate(source, params), diagnostics: findings.all };
}

export function paramsFileOf(file: string): string {
  return path.posix.join(path.posix.dirname(file), PARAMS_FILE);
}

export function readTemplate(source: MarkdownFile, paramsFile?: Field): Template {
  const params = { ...declaredVars(source.front.get('vars')), ...(paramsFile && declaredParams(paramsFile)) };
  return { task: readTask('{{taskId}}', source), params: Object.keys(params).length > 0 ? params : undefined };
}

export interface OfferedVars {
  explicit: Vars;
  inherited: Vars;
  wave: number;
  execDir: string;
}

/** The vars of a spawned child. If its template declares vars, the child gets only the declared ones. */
export function childVars(
  { task, params }: Template,
  offered: OfferedVars,
): { vars: Vars; missing: string[]; invalid: string[] } {
  const { explicit, inherited, wave, execDir } = offered;
  // A `wave` that is not a number is the author's own var, and not the loop's counter.
  const counter: Vars = /^\d*$/.test(inherited.wave ?? '') ? { wave: String(wave) } : {};
  if (!params) return { vars: mergeVars(task.vars, inherited, counter, explicit), missing: [], invalid: [] };

  const given = mergeVars(inherited, counter, { exec_dir: execDir }, explicit);
  const chosen = Object.entries(params).map(([name, param]) => ({
    ...param,
    name,
    value: lookUp(given, name) || (param.default ?? lookUp(task.vars, name)),
  }));
  const values = chosen.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value] as const]));
  return {
    vars: mergeVars(task.vars, Object.fromEntries(values)),
    missing: chosen.filter(({ required, value }) => required && !value).map(({ name }) => name),
    invalid: chosen
      .filter(({ type, value }) => type && value && !FITS[type].test(value))
      .map(({ name, type, value }) => `${name} must be a ${type}, not ${JSON.stringify(value)}.`),
  };
}

export function renderTask({ task }: Template, { id, parent, vars }: { id: string; parent: string; vars: Vars }): Task {
  return withVars({ ...task, id, parent, template: task.location.file }, vars);
}

function declaredVars(field: Field): Record<string, Param> {
  const names = field.isList ? field.texts() : field.entries().map(([name]) => name);
  const defaults = field.isList ? {} : readVars(field);
  return Object.fromEntries(names.map((name) => [name, { required: !lookUp(defaults, name) }]));
}

function declaredParams(file: Field): Record<string, Param> {
  file.expectKeys(['params']);
  return Object.fromEntries(
    file
      .get('params')
      .entries()
      .map(([name, field]) => {
        field.expectKeys(['type', 'required', 'default', 'description']);
        const type = field.get('type').oneOf('string', 'number', 'boolean');
        return [name, { type, required: field.get('required').flag() ?? false, default: field.get('default').text() }];
      }),
  );
}
