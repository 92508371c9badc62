import { createHash } from 'node:crypto';
import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { idleCaveat } from '../idle-tasks.js';
import { costTables } from './cost.js';
import { gateResults } from './gate.js';
import { graphFigure } from './graph.js';
import { boxTasks } from './graph-boxes.js';
import { section, shorten, symbolOf } from './parts.js';
import { SCRIPT } from './script.js';
import { spansOf } from './spans.js';
import { STYLESHEET } from './stylesheet.js';
import { taskList } from './task-list.js';
import { type Content, Html, html } from './template.js';
import { timeline } from './timeline.js';
import { attentionCards, verdict } from './verdict.js';
import { View } from './view.js';

/** The whole report as one page, which loads nothing and can run no script but its own. */
export function renderHtml(run: Run, events: JournalEvent[]): string {
  const view = new View(run);
  const { playbook, status, tasks } = view.summary;
  const { spans, elapsed } = spansOf(events, status !== 'running');
  const boxOf = boxTasks(view);
  const candidates: [id: string, title: string, body: Content][] = [
    ['attention', 'Needs attention', attentionCards(view)],
    ['graph', 'Graph', tasks.length > 0 && graphFigure(view, boxOf)],
    ['timeline', 'Timeline', timeline(view, spans, elapsed)],
    ['cost', 'Cost', costTables(view, events)],
    ['gate', 'Playbook checks', gateResults(run, events)],
    ['tasks', 'Tasks', taskList(view, boxOf)],
  ];
  const sections = candidates.filter(([, , body]) => body);
  const policy = `default-src 'none'; style-src ${hashOf(STYLESHEET)}; script-src ${hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'`;

  return html`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${symbolOf(status)} ${shorten(playbook)} ${status}${status === 'passed' && idleCaveat(tasks)} · Baton</title>
    <style>${new Html(STYLESHEET)}</style></head>
    <body>${verdict(view, elapsed)}
    <nav aria-label="Sections">${sections.map(([id, title]) => html`<a href="#${id}">${title}</a>`)}</nav>
    <main>${sections.map(([id, title, body]) => section(id, title, body))}</main>
    <script>${new Html(SCRIPT)}</script></body></html>
  `.source;
}

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
