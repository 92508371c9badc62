import fs from 'node:fs';
import path from 'node:path';
import YAML from 'yaml';
import type { Task, Vars } from '../../playbook/model.js';
import { decodeText } from '../../support/encoding.js';
import { UserError } from '../../support/errors.js';
import { applyManifest, applyRows, describeRefusals, type RowResult } from '../spawn/manifest.js';
import { registerChild, type SpawnRequest } from '../spawn/register-child.js';
import type { Reply } from './protocol.js';
import { type Call, EXIT_REFUSED, EXIT_USAGE, parseFlags, printed, refused } from './reply.js';
import { listTasks } from './task-list.js';

const text = { type: 'string' } as const;
const list = { type: 'string', multiple: true } as const;
const flag = { type: 'boolean' } as const;
const COMMON = { var: list, after: list, 'no-inherit': flag, dry: flag } as const;

export function spawnCommand(call: Call): Reply {
  const [first, ...rest] = call.args;
  const has = (name: string): boolean => rest.some((arg) => arg === name || arg.startsWith(`${name}=`));
  // `task`, `template` and `status` are also possible ids, so the flags tell the forms apart.
  if (first === 'task' && has('--id')) return spawnInline({ ...call, args: rest });
  if (first === 'template' && has('--path')) return spawnByPath({ ...call, args: rest });
  if (first === 'status' && (rest[0] ?? '-').startsWith('-')) return spawnStatus({ ...call, args: rest });

  const { values, positionals } = parseFlags(call.args, { ...COMMON, batch: text });
  if (values.batch !== undefined) {
    const rows = decodeText(
      values.batch === '-' ? Buffer.from(call.stdin ?? '') : fs.readFileSync(existing(call, values.batch)),
    );
    const results = applyRows(call.engine, parentOf(call), rows, { ...optionsOf(call, values), loose: true });
    return report(results, values.batch, results.length > 0 && results.every((result) => !result.ok));
  }
  const [id, template] = positionals;
  if (id === undefined || template === undefined || positionals.length > 2) {
    throw new UserError(
      'usage: converge spawn <id> <template> [--var k=v]... [--after <id>]... [--no-inherit] [--dry]',
    );
  }
  return spawnOne(call, {
    id,
    template,
    vars: varsOf(values.var),
    after: values.after ?? [],
    ...optionsOf(call, values),
  });
}

export function applyCommand(call: Call): Reply {
  const { values, positionals } = parseFlags(call.args, { 'no-inherit': flag, dry: flag });
  const [file] = positionals;
  if (file === undefined) throw new UserError('usage: converge apply <manifest.jsonl> [--no-inherit] [--dry]');
  const results = applyManifest(call.engine, parentOf(call), existing(call, file), optionsOf(call, values));
  return report(
    results,
    file,
    results.some((result) => !result.ok),
  );
}

function spawnByPath(call: Call): Reply {
  const { values } = parseFlags(call.args, { ...COMMON, path: text, id: text, 'depends-on': list });
  const after = [...(values.after ?? []), ...(values['depends-on'] ?? [])];
  const template = asPath(values.path ?? '');
  return spawnOne(call, { id: values.id, template, vars: varsOf(values.var), after, ...optionsOf(call, values) });
}

function spawnInline(call: Call): Reply {
  const { values } = parseFlags(call.args, {
    ...COMMON,
    ...{ id: text, 'task-file': text, title: text, description: text, body: text, agent: text },
    ...{ input: list, output: list, 'depends-on': list, tag: list, skill: list, check: list },
    ...{ parent: text, summary: text, 'goal-id': text },
  });
  const parent = parentOf(call);
  if (values.parent !== undefined && ![parent.id, parent.alias].includes(values.parent)) {
    throw new UserError(`--parent must be the task that runs the command, ${parent.id}. Leave it out.`);
  }

  const after = [...(values.after ?? []), ...(values['depends-on'] ?? [])];
  const request = { id: values.id, vars: varsOf(values.var), after, ...optionsOf(call, values) };
  if (values['task-file'] !== undefined) return spawnOne(call, { ...request, template: asPath(values['task-file']) });

  const {
    title,
    description = values.summary,
    agent,
    input: inputs,
    output: outputs,
    tag: tags,
    skill: skills,
  } = values;
  const checks = values.check?.map((check) => {
    const [, id, cmd] = /^([^|]+)\|(.+)$/s.exec(check) ?? [];
    if (!id || !cmd) throw new UserError(`--check takes "id|command", not ${JSON.stringify(check)}.`);
    return { id: id.trim(), cmd: cmd.trim() };
  });
  const frontMatter = YAML.stringify({
    title: title ?? values.id,
    description,
    agent,
    inputs,
    outputs,
    tags,
    skills,
    checks,
  });
  const body = values.body ?? description ?? title ?? '';
  return spawnOne(call, {
    ...request,
    template: `${parent.location.file}#${values.id}`,
    text: `---\n${frontMatter}---\n${body}\n`,
  });
}

function spawnStatus(call: Call): Reply {
  const { values } = parseFlags(call.args, { task: text, json: flag });
  const parent = values.task ?? call.task?.id;
  const children = listTasks(call.engine.run).filter((row) => row.source === 'spawned' && row.parent === parent);
  return printed(values.json ? JSON.stringify(children) : children.map((row) => `${row.id} ${row.status}`).join('\n'));
}

function spawnOne(call: Call, request: SpawnRequest): Reply {
  const result = registerChild(call.engine, parentOf(call), request);
  if (result.ok) return printed(`${request.dry ? 'would spawn' : 'spawned'}: ${result.id}`);
  return refused(result.error, result.errorCode === 'template-not-found' ? EXIT_USAGE : EXIT_REFUSED);
}

function report(results: RowResult[], file: string, failed: boolean): Reply {
  return {
    code: failed ? EXIT_REFUSED : 0,
    stdout: results.flatMap((result) => (result.ok ? `spawned: ${result.id}\n` : [])).join(''),
    stderr: describeRefusals(results, file)
      .map((problem) => `converge: ${problem}\n`)
      .join(''),
  };
}

function parentOf({ engine, task }: Call): Task {
  if (task && engine.control.maySpawn(task.id)) return task;
  throw new UserError("Only a task's body can spawn, not a check, a verdict or a hook.");
}

function optionsOf(call: Call, values: { 'no-inherit'?: boolean; dry?: boolean }): { inherited: Vars; dry?: boolean } {
  return { inherited: values['no-inherit'] ? {} : call.inherited, dry: values.dry };
}

function varsOf(pairs: string[] = []): Vars {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
      if (!name || !value)
        throw new UserError(`--var takes name=value, with neither empty, not ${JSON.stringify(pair)}.`);
      return [name, value];
    }),
  );
}

function asPath(file: string): string {
  return path.isAbsolute(file) ? file : `./${file}`;
}

function existing({ cwd }: Call, file: string): string {
  const absolute = path.resolve(cwd, file);
  if (!fs.existsSync(absolute)) throw new UserError(`There is no file ${file}.`);
  return absolute;
}
