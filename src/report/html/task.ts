import type { Task } from '../../playbook/model.js';
import { clip, formatDuration, listSome } from '../../support/text.js';
import { flakesOf } from '../flakes.js';
import type { TaskSummary } from '../summary.js';
import { formatCost, formatUsage } from '../usage.js';
import { attemptCard } from './attempt.js';
import { foldedDiff, foldedText } from './blocks.js';
import { commandResult, criteriaList, evidenceList, flakeList } from './evidence.js';
import { counted, facts, icon, leftOut, mutedNote, shorten } from './parts.js';
import { scorePlot } from './score-plot.js';
import { NOTHING, type SizeLimits } from './size-limits.js';
import { type Content, type Html, html, separated } from './template.js';
import type { View } from './view.js';

const MOST_LINKS = 12;
const MOST_EAGER_TASKS = 200;

/** The anchor is inside the row, so that a browser opens the row for a link even with no script. */
export function taskRow(view: View, task: TaskSummary, box: string | undefined, limits: SizeLimits): Html {
  const { id, title, status, note, attempts, ms, usage } = task;
  const about = separated([title !== id && shorten(title, 100), note && shorten(note, 140)], ' · ');
  const cost = usage && (usage.usd === null ? 'cost unknown' : formatCost(usage));
  const body =
    limits === NOTHING
      ? mutedNote('Details left out to keep this page small. See baton inspect.')
      : [taskFacts(view, task, limits), history(view, task, limits)];
  return html`<details class="task" data-status="${status}" data-box="${box}"><summary>${icon(status)}
    <span class="name"><b>${shorten(id)}</b> <span class="muted">${about}</span></span>
    <span class="figure">${attempts > 0 && counted(attempts, 'attempt')}</span>
    <span class="figure">${ms > 0 && formatDuration(ms)}</span>
    <span class="figure">${cost}</span></summary><div id="${view.anchorOf(id)}" class="body">${deferIfLarge(view, body)}</div></details>`;
}

/**
 * Keeps a large page quick to load. With scripts on, a browser treats `noscript` as text, which the page's script
 * parses when the row opens. With scripts off, the browser shows it as usual.
 */
function deferIfLarge({ summary }: View, body: Content): Content {
  return summary.tasks.length > MOST_EAGER_TASKS ? html`<noscript>${body}</noscript>` : body;
}

function taskFacts(
  view: View,
  { id, status, note, usage, leftBehind, unpublished }: TaskSummary,
  limits: SizeLimits,
): Html {
  const { graph } = view.run;
  const task = graph.get(id);
  const { worker, reopening } = view.run.stateOf(id);
  const most = Math.min(MOST_LINKS, limits.entries);
  const links = (tasks: Task[]): Content => {
    const shown = tasks.slice(0, most).map((other) => view.taskLink(other.id));
    return tasks.length > 0 && [separated(shown, ', '), tasks.length > most && ` and ${tasks.length - most} more`];
  };
  const vars = Object.entries(task.vars).map(([name, value]) => `${name}=${value}`);
  return facts('facts', [
    ['State', clip(note ? `${status}: ${note}` : status, limits.characters)],
    ['File', shorten(task.location.file)],
    ['Ran on', worker && view.jobLink(worker)],
    ['Part of', task.parent && view.taskLink(task.parent)],
    ['Needs', links(graph.needsOf(task))],
    ['Needed by', links(graph.dependentsOf(task))],
    ['Children', links(graph.childrenOf(task))],
    ['Vars', clip(vars.join(', '), limits.characters)],
    ['Reopened', reopening && shorten(`${reopening.cause}: ${reopening.detail}`)],
    ['Usage', usage && formatUsage(usage)],
    ['Left behind', clip(listSome(leftBehind, most), limits.characters)],
    ['Ignored, and not published', clip(listSome(unpublished, most), limits.characters)],
  ]);
}

function history({ run }: View, { id, status, scores }: TaskSummary, limits: SizeLimits): Content {
  const { attempts, evidence, verification, plan, reviews, hooks, work } = run.stateOf(id);
  const { body, score } = run.graph.get(id);
  const last = attempts.at(-1);
  const latest = <Entry>(entries: Entry[], noun: string, render: (entry: Entry) => Content): Content => [
    leftOut(entries.length - limits.entries, `earlier ${noun}`),
    entries.slice(-limits.entries).map(render),
  ];
  const hasNewerEvidence =
    evidence && evidence !== last?.evidence && evidence.checks.length + evidence.outputs.length > 0;
  return [
    scores && scorePlot(scores, score),
    body.kind === 'shell' && foldedText('Script', body.script, limits),
    foldedText('Plan', plan?.plan, limits),
    latest(attempts, 'attempt', (attempt) => {
      const isLatest = attempt === last;
      return attemptCard(attempt, { isLatest, isRunning: isLatest && status === 'running', limits });
    }),
    hasNewerEvidence && [html`<p><b>Latest checks</b></p>`, evidenceList(evidence, limits)],
    verification !== last?.verification && criteriaList(verification, limits),
    flakeList(flakesOf(run, id), limits),
    latest(hooks, 'hook', ({ hook, exit }) => commandResult('Hook', hook, exit, limits)),
    latest(
      reviews,
      'review',
      ({ decision, feedback }) => html`<p><b>Review: ${decision}.</b> ${clip(feedback, limits.characters)}</p>`,
    ),
    latest(work, 'diff', ({ merged, patch }) =>
      foldedDiff(merged ? 'Diff, merged' : 'Diff, not merged', patch, limits),
    ),
  ];
}
