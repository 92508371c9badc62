import type { RunStatus } from '../../core/journal/events.js';
import type { TaskStatus } from '../../core/schedule/task-status.js';
import { mark, NO_COLORS, oneLine } from '../style.js';
import { type Content, type Html, html } from './template.js';

export type Status = TaskStatus | RunStatus;

export function symbolOf(status: Status): string {
  // A terminal's dot is too faint beside the other symbols.
  return status === 'pending' ? '○' : mark(NO_COLORS, status);
}

export function icon(status: Status, label: string = status): Html {
  return html`<span class="icon ${status}" role="img" aria-label="${label}">${symbolOf(status)}</span>`;
}

export function shorten(text: string, most = 200): string {
  const line = oneLine(text.slice(0, most * 4));
  return line.length > most ? `${line.slice(0, most - 1)}…` : line;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function section(id: string, title: string, body: Content): Html {
  return html`<section id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${title}</h2>${body}</section>`;
}

export function disclosure(title: Content, body: Content, isOpen = false): Html {
  return html`<details${isOpen && html` open`}><summary>${title}</summary>${body}</details>`;
}

export function mutedNote(text: Content): Html {
  return html`<p class="muted">${text}</p>`;
}

export function leftOut(count: number, noun: string): Content {
  return count > 0 && mutedNote(`${counted(count, noun)} left out.`);
}

export function table(headings: string[], rows: Content[][]): Html {
  return html`<table><thead><tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr></thead>
    <tbody>${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody></table>`;
}

/** Pairs with no value are skipped. */
export function facts(kind: 'tiles' | 'facts', pairs: [name: string, value: Content][]): Html {
  const known = pairs.filter(([, value]) => value);
  return html`<dl class="${kind}">${known.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}
