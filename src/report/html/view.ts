import type { Run } from '../../core/run.js';
import type { TaskStatusView } from '../../core/schedule/task-status.js';
import { type Summary, summarize } from '../summary.js';
import { shorten } from './parts.js';
import { type Html, html } from './template.js';

/** A run as every part of the page sees it, and the links between those parts. */
export class View {
  readonly run: Run;
  readonly summary: Summary;
  readonly #places: Map<string, number>;

  constructor(run: Run) {
    this.run = run;
    this.summary = summarize(run);
    this.#places = new Map(this.summary.tasks.map(({ id }, index) => [id, index]));
  }

  /** The anchor comes from the task's position, since an id can be any text. A removed task links to the task list. */
  anchorOf(id: string): string {
    return this.#places.has(id) ? `t${this.#places.get(id)}` : 'tasks';
  }

  taskLink(id: string): Html {
    return html`<a href="#${this.anchorOf(id)}">${shorten(id)}</a>`;
  }

  jobLink(name: string): Html {
    const url = this.run.state.jobUrls.get(name) ?? '';
    return /^https?:\/\//i.test(url)
      ? html`<a href="${url}" rel="noreferrer">${shorten(name)}</a>`
      : html`${shorten(name)}`;
  }
}

export function needsAttention({ status }: TaskStatusView): boolean {
  return status === 'failed' || status === 'waiting' || status === 'running';
}
