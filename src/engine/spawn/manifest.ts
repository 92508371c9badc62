import fs from 'node:fs';
import path from 'node:path';
import YAML from 'yaml';
import { z } from 'zod';
import { parseJson } from '../../core/journal/format.js';
import type { Task, Vars } from '../../playbook/model.js';
import { byId } from '../../playbook/project-files.js';
import { decodeText } from '../../support/encoding.js';
import { messageOf } from '../../support/errors.js';
import { readText } from '../../support/read-text.js';
import type { Engine } from '../engine.js';
import { type Refusal, refuse, registerChild, type SpawnResult } from './register-child.js';

export const MANIFEST = 'spawn.plan.jsonl';

export type RowResult = SpawnResult & { id?: string; template?: string; lineNumber: number };

export interface ApplyOptions {
  inherited: Vars;
  dry?: boolean;
  /** Fields that are not known are passed over. */
  loose?: boolean;
}

const scalar = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const vars = z.record(z.string(), scalar).nullish();
const ids = z.union([z.array(scalar), scalar.transform((id) => [id])]).nullish();

const row = z.strictObject({
  id: scalar,
  template: z.string().optional(),
  vars,
  after: ids,
  no_inherit: z.boolean().optional(),
});

const spawnFile = z.strictObject({ template: z.string(), depends_on: ids, params: vars, note: z.unknown().optional() });

/** Spawns a child for each line of JSON. */
export function applyRows(engine: Engine, parent: Task, text: string, options: ApplyOptions): RowResult[] {
  return text.split('\n').flatMap((line, index) => {
    if (/^\s*(?:\/\/|$)/.test(line)) return [];
    const lineNumber = index + 1;
    const json = parseJson(line);
    if (json === undefined)
      return { ...refuse('unknown-field', 'This is not JSON. Write one object a line.'), lineNumber };
    const { data, error } = (options.loose ? row.strip() : row).safeParse(json);
    if (!data) return { ...refuseShape(error), lineNumber };

    const { id, template = parent.spawning?.template } = data;
    if (template === undefined)
      return { ...refuse('template-not-found', 'The row names no template.'), id, lineNumber };
    const inherited = data.no_inherit ? {} : options.inherited;
    const request = { id, template, vars: data.vars ?? {}, after: data.after ?? [], inherited, dry: options.dry };
    return { id, ...registerChild(engine, parent, request), template, lineNumber };
  });
}

/** Applies a manifest file, and writes the results beside it. */
export function applyManifest(engine: Engine, parent: Task, file: string, options: ApplyOptions): RowResult[] {
  const results = applyRows(engine, parent, decodeText(fs.readFileSync(file)), options);
  const lines = results.map((result) => `${JSON.stringify(result)}\n`);
  if (!options.dry) fs.writeFileSync(`${file.replace(/\.jsonl$/, '')}.result.jsonl`, lines.join(''));
  return results;
}

export function describeRefusals(results: RowResult[], file: string): string[] {
  return results.flatMap((result) => (result.ok ? [] : `${file}:${result.lineNumber}: ${result.error}`));
}

/** Spawns a child for each `<id>/spawn.yml`, and returns what went wrong. Absent if the folder holds no such file. */
export function applySpawnFolder(engine: Engine, parent: Task, folder: string): string[] | undefined {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  const children = names
    .filter((name) => !name.startsWith('_') && fs.existsSync(path.join(folder, name, 'spawn.yml')))
    .sort(byId)
    .map((id) => ({ id, result: applySpawnFile(engine, parent, id, path.join(folder, id, 'spawn.yml')) }));
  if (children.length === 0) return undefined;

  const status = children.map(({ id, result }) => (result.ok ? `- [x] ${id}\n` : `- [ ] ${id}: ${result.error}\n`));
  fs.writeFileSync(path.join(folder, 'STATUS.md'), status.join(''));
  return children.flatMap(({ id, result }) => (result.ok ? [] : `${id}/spawn.yml: ${result.error}`));
}

function applySpawnFile(engine: Engine, parent: Task, id: string, file: string): SpawnResult {
  let document: unknown;
  try {
    // The failsafe schema keeps `007` as it was typed.
    document = YAML.parse(readText(file), { schema: 'failsafe', logLevel: 'error' });
  } catch (error) {
    return refuse('malformed-frontmatter', messageOf(error));
  }
  const { data, error } = spawnFile.safeParse(withoutBlanks(document));
  if (!data) return refuseShape(error);
  const { template, params, depends_on: after } = data;
  return registerChild(engine, parent, {
    id,
    template,
    vars: params ?? {},
    after: after ?? [],
    inherited: parent.vars,
    strict: true,
  });
}

function withoutBlanks(document: unknown): unknown {
  if (typeof document !== 'object' || document === null) return document;
  return Object.fromEntries(Object.entries(document).filter(([, value]) => value !== ''));
}

function refuseShape(error: z.ZodError): Refusal {
  const problems = error.issues.map((issue) => [issue.path.join('.'), issue.message].filter(Boolean).join(': '));
  return refuse('unknown-field', problems.join('; '));
}
