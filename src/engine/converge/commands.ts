import { z } from 'zod';
import { UserError } from '../../support/errors.js';
import type { Engine } from '../engine.js';
import { goalsCommand } from './goals.js';
import type { Reply, Request } from './protocol.js';
import { type Call, printed, replyOf } from './reply.js';
import { applyCommand, spawnCommand } from './spawn.js';
import { tasksCommand } from './tasks.js';

const USAGE = `usage:
  converge spawn <id> <template> [--var k=v]... [--after <id>]... [--no-inherit] [--dry]
  converge spawn --batch <file or -> | task --id <id> ... | template --path <TASK.md> ... | status
  converge apply <manifest.jsonl> [--no-inherit] [--dry]
  converge tasks list | status <id> | mark <id> --status <status> | wait <id> | wait-many --ids-file <file>
  converge goals list | pending | next | done <id> [--force] | undone <id>`;

const SUBCOMMANDS = new Map<string, (call: Call) => Reply | Promise<Reply>>([
  ['spawn', spawnCommand],
  ['apply', applyCommand],
  ['tasks', tasksCommand],
  ['goals', goalsCommand],
]);

const requestSchema: z.ZodType<Request> = z.object({
  task: z.string().optional(),
  args: z.array(z.string()),
  cwd: z.string(),
  vars: z.record(z.string(), z.string()),
  stdin: z.string().optional(),
});

export function answer(engine: Engine, received: unknown): Promise<Reply> {
  return replyOf(() => {
    const request = requestSchema.parse(received);
    const [name = '', ...args] = request.args;
    if ([name, args[0]].includes('--help')) return printed(USAGE);
    const subcommand = SUBCOMMANDS.get(name);
    if (!subcommand) throw new UserError(USAGE);
    const task = engine.run.graph.byId.get(request.task ?? '');
    return subcommand({
      engine: engine.turns.get(task?.id ?? '') ?? engine,
      task,
      args,
      cwd: request.cwd,
      inherited: request.vars,
      stdin: request.stdin,
    });
  });
}
