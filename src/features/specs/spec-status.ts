import { wordsOf } from '../../playbook/markdown-sections.js';
import type { ProjectFiles } from '../../playbook/project-files.js';
import { type Document, headerValues, type TextAtLine } from './read-document.js';

export type Stage = 'ready' | 'finished' | 'draft' | 'retired';

/** The stage for each status, by the status's first words. The first match wins. */
const STAGES: [Stage, RegExp][] = [
  [
    'draft',
    /^(?:draft|propos(?:ed|al)|wip|idea|backlog|blocked|on hold|deferred|paused|not ready|(?:in|under|needs|pending|awaiting|ready for) (?:review|approval))\b/,
  ],
  ['finished', /^(?:completed?|done|finished|implemented|shipped|merged|released|fixed|resolved|closed)\b/],
  [
    'retired',
    /^(?:retired|deprecated|superseded|obsolete|cancell?ed|abandoned|dropped|rejected|archived|won ?t ?(?:fix|do))\b/,
  ],
  [
    'ready',
    /^(?:(?:specs? )?ready|to ?do|approved|accepted|active|in progress|open|pending|planned|new|not started)\b/,
  ],
];

const STATUS_LABEL = /^(?:spec |current )?status$/;

/** The line that states a spec's status. Below the lines right under the title, it must be a known status to count. */
export function statusLine(document: Document): (TextAtLine & { stage?: Stage }) | undefined {
  const staged = (lines: TextAtLine[]) => lines.map((line) => ({ ...line, stage: stageNamed(line.text) }));
  return (
    staged(headerValues(document, STATUS_LABEL))[0] ??
    staged(headerValues(document, STATUS_LABEL, 2)).find(({ stage }) => stage)
  );
}

function stageNamed(status: string): Stage | undefined {
  return STAGES.find(([, words]) => words.test(wordsOf(status.slice(0, 100))))?.[0];
}

/** A spec's stage: from its front matter, or else its status line, or else `fallback`. With no status, a spec is ready. */
export function stageOf(files: ProjectFiles, document: Document, fallback?: string): Stage {
  const field = document.front.get('status', 'Status');
  const own: TextAtLine | undefined = field.text()
    ? { text: field.text() ?? '', line: field.location.line }
    : statusLine(document);
  const status = own?.text ?? fallback;
  if (status === undefined) return 'ready';

  const stage = stageNamed(status);
  if (!stage) {
    files.findings.warn(
      { file: document.file, line: own?.line ?? 1 },
      `The status ${JSON.stringify(status.slice(0, 60))} is not known, so this counts as a draft.`,
      'Write Ready, Complete, Draft or Retired.',
    );
  }
  return stage ?? 'draft';
}
