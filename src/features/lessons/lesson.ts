import YAML from 'yaml';
import type { Lesson } from '../../core/journal/events.js';
import { digest } from '../../core/schedule/fingerprint.js';
import { Findings } from '../../playbook/diagnostics.js';
import { readMarkdown } from '../../playbook/front-matter.js';
import { fenced } from '../../report/markdown-syntax.js';
import { oneLine } from '../../report/style.js';
import { slug } from '../../support/text.js';

export const KNOWLEDGE = '.converge/knowledge';

/** One Markdown file under `.converge/knowledge`. A file each, so that two pull requests seldom conflict. */
export interface Page {
  /** The file's name. */
  name: string;
  body: string;
  /** The tasks and the checks that it was learnt from. */
  tasks: string[];
  checks: string[];
  /** How often it has been learnt, and how often in a row it was in a prompt and the attempt failed. */
  seen: number;
  misses: number;
  /** False once a person has written or edited it. */
  isBatons: boolean;
}

export function pageOf({ title, wrong, worked, evidence, task, checks }: Lesson): Page {
  const body = [
    `# ${oneLine(title)}`,
    ...(wrong
      ? [`**What went wrong:** ${oneLine(wrong)}`, `**What worked:** ${oneLine(worked)}`]
      : [oneLine(worked) === oneLine(title) ? '' : oneLine(worked)]),
    evidence && `**Evidence:**\n\n${fenced(evidence)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
  const name = `${slug(title.toLowerCase(), 50).replace(/-$/, '')}-${digest(body).slice(0, 6)}.md`;
  return { name, body, tasks: [task], checks, seen: 1, misses: 0, isBatons: true };
}

export function formatPage({ body, tasks, checks, seen, misses }: Page): string {
  const front = YAML.stringify(
    { tasks, checks, seen, misses, digest: digestOf({ body, tasks, checks }) },
    { lineWidth: 0 },
  );
  return `---\n${front}---\n\n${body}\n`;
}

/** Any text is a page. One that Baton cannot make sense of is a person's. */
export function parsePage(name: string, text: string): Page {
  const { front, body = text.trim() } = readMarkdown(text, name, new Findings()) ?? {};
  const about = { body, tasks: front?.get('tasks').texts() ?? [], checks: front?.get('checks').texts() ?? [] };
  const [seen = 1, misses = 0] = ['seen', 'misses'].map((key) => front?.get(key).integer(0));
  return { name, ...about, seen, misses, isBatons: front?.get('digest').text() === digestOf(about) };
}

/** An editor that only trims or wraps lines makes no edit. */
function digestOf({ body, tasks, checks }: Pick<Page, 'body' | 'tasks' | 'checks'>): string {
  return digest([body, ...tasks, ...checks].join('').replace(/\s/g, '')).slice(0, 12);
}
