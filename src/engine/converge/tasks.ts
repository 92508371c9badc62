import path from 'node:path';
import { z } from 'zod';
import { markStatus } from '../../core/journal/events.js';
import { parseJson } from '../../core/journal/format.js';
import type { Run } from '../../core/run.js';
import { UserError } from '../../support/errors.js';
import { readText } from '../../support/read-text.js';
import { listSome } from '../../support/text.js';
import type { Reply } from './protocol.js';
import { type Call, parseFlags, printed, refused } from './reply.js';
import { listTasks } from './task-list.js';

const text = { type: 'string' } as const;
const DEFAULT_WAIT_SECONDS = 3_600;
const EXIT = { endedBadly: 1, timedOut: 2, neverSpawned: 3 };

export function tasksCommand(call: Call): Reply | Promise<Reply> {
  const { run } = call.engine;
  const { values, positionals } = parseFlags(call.args, {
    ...{ status: text, reasoning: text, source: text, playbook: text, json: { type: 'boolean' } },
    ...{ timeout: text, interval: text, 'ids-file': text },
  });
  if (values.playbook !== undefined && values.playbook !== run.playbook.name) {
    throw new UserError(`Only the running playbook, ${run.playbook.name}, can be reached. Leave out --playbook.`);
  }

  const [action, id] = positionals;
  const seconds = Number(values.timeout ?? DEFAULT_WAIT_SECONDS);
  if (action === 'list') {
    const { source, status } = values;
    const rows = listTasks(run).filter(
      (row) => row.source === (source ?? row.source) && row.status === (status ?? row.status),
    );
    return printed(JSON.stringify(rows));
  }
  if (action === 'status' && id) return printed(listTasks(run).find((row) => row.id === id)?.status ?? 'missing');
  if (action === 'mark' && id) return mark(call, id, values.status, values.reasoning);
  if (action === 'wait' && id && seconds >= 0) return wait(call, [id], seconds, EXIT.timedOut);
  if (action === 'wait-many' && values['ids-file'] && seconds >= 0) {
    return wait(call, readIds(path.resolve(call.cwd, values['ids-file'])), seconds, EXIT.neverSpawned);
  }
  if (action === 'reset')
    throw new UserError('A task cannot reset another by command. Use on-fail.reset in its front matter.');
  throw new UserError(
    'usage: converge tasks list | status <id> | mark <id> --status <status> | wait <id> | wait-many --ids-file <file>',
  );
}

/** A mark is a note. It can end a loop's wave, but it never passes or fails a task. */
function mark({ engine, task }: Call, reference: string, given: string | undefined, reasoning?: string): Reply {
  const { run } = engine;
  const { data: status } = markStatus.safeParse(given);
  if (!status) throw new UserError(`--status must be one of: ${markStatus.options.join(', ')}.`);
  if (!task || run.stateOf(task.id).status !== 'running') throw new UserError('Only a task that is running can mark.');
  const target = reference === task.alias ? task.id : reference;
  if (!run.graph.has(target) && !run.state.spawned.has(target)) throw new UserError(`There is no task ${target}.`);
  run.record({ type: 'marked', task: task.id, target, status, reasoning });
  return printed(`${target} -> ${status}`);
}

async function wait({ engine, task }: Call, ids: string[], seconds: number, exitIfUnknown: number): Promise<Reply> {
  const { run } = engine;
  const deadline = AbortSignal.timeout(Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1));
  for (;;) {
    const statuses = new Map(listTasks(run).map((row) => [row.id, row.status]));
    const unknown = ids.filter((id) => !statuses.has(id));
    if (unknown.length > 0) return refused(`never spawned: ${listSome(unknown)}`, exitIfUnknown);

    const open = ids.filter((id) => !['done', 'blocked', 'dropped'].includes(statuses.get(id) ?? ''));
    if (open.length === 0) {
      const code = ids.every((id) => statuses.get(id) === 'done') ? 0 : EXIT.endedBadly;
      return printed(ids.map((id) => `${id} -> ${statuses.get(id)}`).join('\n'), code);
    }
    if (deadline.aborted) return refused(`timed out waiting for ${listSome(open)}`, EXIT.timedOut);

    const othersRun = run.graph.tasks.some((other) => other !== task && run.stateOf(other.id).status === 'running');
    const isOwnChild = open.some((id) => task && run.state.spawned.get(id)?.parent === task.id);
    if (isOwnChild || !othersRun) {
      return refused(
        `${listSome(open)} cannot start until this command's task has ended. Use depends_on.`,
        EXIT.timedOut,
      );
    }
    await nextTurnOr(run, deadline);
  }
}

function nextTurnOr(run: Run, deadline: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      stopListening();
      deadline.removeEventListener('abort', done);
      // Lets the scheduler start whatever has just become ready.
      setImmediate(resolve);
    };
    const stopListening = run.listen((event) => event.type.startsWith('task-') && done());
    deadline.addEventListener('abort', done);
  });
}

function readIds(file: string): string[] {
  const { data } = z.array(z.coerce.string()).safeParse(parseJson(readText(file)));
  if (!data) throw new UserError(`${file} must hold a JSON array of task ids.`);
  return data;
}
