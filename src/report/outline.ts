import { Graph } from '../core/schedule/graph.js';
import { levelsOf, predecessorsOf } from '../core/schedule/levels.js';
import type { Check, Edge, Playbook, Task } from '../playbook/model.js';
import { plural } from '../support/text.js';
import { type Colors, indent, oneLine } from './style.js';

/** What `baton plan` shows: the static tasks, and why each waits for what it does. */
export interface Outline {
  playbook: string;
  tasks: {
    id: string;
    title: string;
    kind: string;
    status: 'pending' | 'skipped';
    parent?: string;
    needs: string[];
    why: Record<string, string>;
    checks: Pick<Check, 'id' | 'cmd'>[];
    criteria?: string[];
  }[];
  waves: string[][];
}

export function outline(playbook: Playbook): Outline {
  const graph = new Graph(playbook.tasks);
  return {
    playbook: playbook.name,
    tasks: graph.tasks.map((task) => {
      const needs = predecessorsOf(graph, task).map(({ id }) => id);
      const reasons = reasonsOf(graph, task);
      const why = Object.fromEntries(
        needs.map((id) => [id, reasons.get(id) ?? 'it is part of a task that this one waits for']),
      );
      const { id, title, parent, skip, verify } = task;
      const checks = task.checks.map((check) => ({ id: check.id, cmd: check.cmd }));
      return {
        id,
        title,
        kind: kindOf(task),
        status: skip ? 'skipped' : 'pending',
        parent,
        needs,
        why,
        checks,
        criteria: verify && [...verify.criteria, ...verify.rubrics.map(({ text }) => text)],
      };
    }),
    waves: levelsOf(graph).map((wave) => wave.map(({ id }) => id)),
  };
}

export function renderOutline({ playbook, tasks, waves }: Outline, colors: Colors): string {
  const entries = new Map(
    tasks.map(({ id, title, kind, status, needs, why, checks, criteria }) => {
      const head = `  ${colors.bold(oneLine(id))}${title === id ? '' : `  ${oneLine(title)}`}  ${colors.dim(`(${kind})`)}`;
      const proof = [
        ...checks.map(({ cmd }) => `$ ${cmd}`),
        ...(criteria ? [`a model judges ${criteria.length} ${criteria.length === 1 ? 'criterion' : 'criteria'}`] : []),
      ];
      const lines = [
        ...needs.map((need) => oneLine(`after ${need}: ${why[need]}`)),
        ...(status === 'skipped' ? [] : proof),
      ];
      return [id, [head, ...lines.map((line) => indent(line))].join('\n')];
    }),
  );
  return [
    `${oneLine(playbook)}: ${plural(tasks.length, 'task')} in ${plural(waves.length, 'wave')}`,
    ...waves.map((wave, index) => [`Wave ${index + 1}`, ...wave.map((id) => entries.get(id))].join('\n')),
  ].join('\n\n');
}

function reasonsOf(graph: Graph, task: Task): Map<string, string> {
  const ancestors = graph.lineageOf(task).slice(1);
  return new Map([
    ...ancestors.flatMap((above) =>
      above.needs.map((edge) => [edge.id, `${above.id}, above this task, waits for it`] as const),
    ),
    ...ancestors.map(({ id }) => [id, 'a child reads its output or depends on it, so its body goes first'] as const),
    ...graph.childrenOf(task).map(({ id }) => [id, 'children go before their parent'] as const),
    ...task.needs.map((edge) => [edge.id, explain(edge)] as const),
  ]);
}

function explain({ reason, via }: Edge): string {
  if (reason === 'declared') return `it depends on ${via}`;
  return reason === 'input'
    ? `it outputs the input ${via}`
    : 'it is the sibling before, and this task declares no edge (order)';
}

function kindOf({ body, gateway, loop, spawning, handoff, skip, score }: Task): string {
  if (skip) return `skipped: ${skip.reason}`;
  const traits = [loop && 'loops', score && 'scored', spawning && 'spawns', handoff && 'review'];
  return [gateway ? 'gateway' : body.kind === 'none' ? 'no body' : body.kind, ...traits].filter(Boolean).join(', ');
}
