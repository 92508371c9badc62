import { groupBy } from '../../support/collections.js';
import { STATUS_ORDER, type TaskSummary } from '../summary.js';
import type { Box } from './graph-boxes.js';
import { icon, mutedNote } from './parts.js';
import { fitWithin, type SizeLimits } from './size-limits.js';
import { taskRow } from './task.js';
import { type Html, html } from './template.js';
import { needsAttention, type View } from './view.js';

/** Urgent tasks have their own size limit, so that thousands of passes cannot crowd out a failure's output. */
const MOST_BYTES = { urgent: 2_000_000, others: 6_000_000 };

export function taskList(view: View, boxOf: Map<string, Box>): Html {
  const { tasks } = view.summary;
  const render = (task: TaskSummary, limits: SizeLimits): Html => taskRow(view, task, boxOf.get(task.id)?.key, limits);
  const others = tasks.filter((task) => !needsAttention(task));
  const rows = new Map([
    ...fitWithin(MOST_BYTES.urgent, tasks.filter(needsAttention), render),
    ...fitWithin(MOST_BYTES.others, others, render),
  ]);
  return html`${filters(tasks)}<div class="card rows">${tasks.map((task) => rows.get(task))}</div>
    ${mutedNote(html`Long text is cut where it says so. <code>baton inspect</code> prints all that the journal holds of a task.`)}`;
}

/** The filters are hidden until the page's script has run, because they do nothing without it. */
function filters(tasks: TaskSummary[]): Html {
  const byStatus = groupBy(tasks, ({ status }) => status);
  const choices = STATUS_ORDER.filter((status) => byStatus.has(status)).map(
    (status) => html`<label><input type="radio" name="status" value="${status}">
      <span aria-hidden="true">${icon(status)}</span> ${status}
      <span class="muted">${byStatus.get(status)?.length.toLocaleString('en')}</span></label>`,
  );
  return html`<form id="filters" role="search" autocomplete="off" hidden>
    <input type="search" name="words" aria-label="Filter tasks" placeholder="Filter tasks ( / )">
    <div role="radiogroup" aria-label="State"><label><input type="radio" name="status" value="" checked> all</label>${choices}</div>
    <output name="shown" class="muted"></output><button type="button" name="showAll" hidden>Show all</button></form>`;
}
