import { clip, formatDuration } from '../../support/text.js';
import { failuresOf } from '../failures.js';
import { idleCaveat } from '../idle-tasks.js';
import { describeLostFiles } from '../lost-files.js';
import { tally } from '../summary.js';
import { formatCost, formatTokens } from '../usage.js';
import { latestWarnings } from '../warnings.js';
import { textBlock } from './blocks.js';
import { counted, facts, icon, leftOut, mutedNote, shorten } from './parts.js';
import { BRIEF } from './size-limits.js';
import { type Content, type Html, html, separated } from './template.js';
import type { View } from './view.js';

const MOST_FAILURES = 5;
const MOST_REMARKS = 20;

export function verdict({ run, summary }: View, elapsed: number): Html {
  const { playbook, status, reason, tasks, usage, jobs, branch } = summary;
  const { request, source, spending } = run.state;
  const isUndercounted = spending.uncounted > 0 && spending.uncounted < spending.calls;
  const origin = [
    'Baton',
    run.playbook.key && shorten(run.playbook.key),
    request && `started ${new Date(request.at).toUTCString()}`,
    source && `from ${source.commit.slice(0, 7)}`,
    branch && `work on ${shorten(branch)}`,
  ];
  return html`<header>${mutedNote(separated(origin, ' · '))}
    <h1><span class="verdict ${status}"><span aria-hidden="true">${icon(status)}</span> ${status}</span> ${shorten(playbook)}${status === 'passed' && idleCaveat(tasks)}</h1>
    ${reason && html`<p>${clip(reason, BRIEF.characters)}</p>`}
    ${!run.isWhole && mutedNote('Only some of the tasks were selected.')}
    ${run.request.stub && mutedNote('Stubs ran in place of the real bodies.')}
    ${facts('tiles', [
      ['Tasks', tally(tasks)],
      ['Elapsed', formatDuration(elapsed)],
      ['In bodies and checks', formatDuration(summary.ms)],
      ['Jobs', jobs],
      ['Tokens', usage && `${isUndercounted ? 'at least ' : ''}${formatTokens(usage)}`],
      ['Cost', usage ? formatCost(usage) : 'no agent calls'],
    ])}</header>`;
}

/** What failed, earliest first, then what waits for a person and what else the reader should know. */
export function attentionCards(view: View): Content {
  const { run, summary } = view;
  const failed = summary.tasks
    .flatMap((task) => {
      const { failure } = run.stateOf(task.id);
      return failure && task.status !== 'skipped' ? { task, failure } : [];
    })
    .sort((a, b) => a.failure.at - b.failure.at);
  const cards = failed.slice(0, MOST_FAILURES).map(({ task, failure }, index) => {
    const detail = failuresOf(run, { tasks: [task] }).find(({ title }) => title === task.id)?.detail;
    return html`<div class="card failure"><h3>${icon('failed')} ${view.taskLink(task.id)}
      ${index === 0 && failed.length > 1 && html`<span class="muted">failed first</span>`}</h3>
      <p>${clip(failure.message, BRIEF.characters)}</p>${detail && textBlock(detail, BRIEF)}</div>`;
  });
  const gate = failuresOf(run, { tasks: [] }).map(
    ({ title, detail }) =>
      html`<div class="card failure"><h3>${icon('failed')} <a href="#gate">${title}</a></h3>${textBlock(detail, BRIEF)}</div>`,
  );
  const remarks = [
    ...summary.tasks.flatMap(({ id, question }) =>
      question === undefined
        ? []
        : html`${icon('waiting')} ${view.taskLink(id)} asks: ${clip(question, BRIEF.characters)}`,
    ),
    ...summary.tasks
      .filter(({ id }) => ['review', 'budget'].includes(run.stateOf(id).waitingFor ?? ''))
      .map(({ id, note }) => html`${icon('waiting')} ${view.taskLink(id)}: ${note}`),
    ...latestWarnings(summary.warnings).map(
      (warning) => html`<b class="waiting">Warning:</b> ${clip(warning, BRIEF.characters)}`,
    ),
    ...run.state.losses.map(({ job, reason }) => html`Job ${view.jobLink(job)} was lost: ${shorten(reason, 500)}`),
    ...describeLostFiles(summary.tasks).map((sentence) => clip(sentence, BRIEF.characters)),
  ];
  if (cards.length + gate.length + remarks.length === 0) return undefined;
  return [
    cards,
    failed.length > cards.length &&
      mutedNote(`${counted(failed.length - cards.length, 'later failure')} in the task list.`),
    gate,
    remarks.slice(0, MOST_REMARKS).map((remark) => html`<p class="card">${remark}</p>`),
    leftOut(remarks.length - MOST_REMARKS, 'more note'),
  ];
}
