import { clip } from '../../support/text.js';
import { counted, disclosure } from './parts.js';
import type { SizeLimits } from './size-limits.js';
import { type Content, type Html, html } from './template.js';

type LineKind = 'file' | 'hunk' | 'added' | 'removed' | 'context';

export function textBlock(text: string, { characters }: SizeLimits): Html {
  return html`<pre>${clip(text.trimEnd(), characters)}</pre>`;
}

export function foldedText(title: Content, text: string | undefined, limits: SizeLimits, isOpen = false): Content {
  return text?.trim() && disclosure(title, textBlock(text, limits), isOpen);
}

export function foldedDiff(title: string, patch: string | undefined, { characters }: SizeLimits): Content {
  if (!patch) return undefined;
  const whole = stretchesOf(patch);
  const linesOf = (wanted: LineKind): string[] => whole.flatMap(({ kind, lines }) => (kind === wanted ? lines : []));
  const files = linesOf('file').filter((line) => line.startsWith('diff ')).length;
  const shown = stretchesOf(clip(patch.trimEnd(), characters));
  return disclosure(
    html`${title} <span class="muted">${counted(files, 'file')}</span>
      <span class="passed">+${linesOf('added').length}</span> <span class="failed">−${linesOf('removed').length}</span>`,
    html`<pre class="diff">${shown.map(({ kind, lines }) => html`<span class="${kind}">${lines.join('\n')}</span>`)}</pre>`,
    true,
  );
}

/** Consecutive lines of one kind share an element, which keeps a large page small. */
function stretchesOf(patch: string): { kind: LineKind; lines: string[] }[] {
  const stretches: { kind: LineKind; lines: string[] }[] = [];
  for (const line of patch.split('\n')) {
    const last = stretches.at(-1);
    const kind = kindOf(line, last?.kind);
    if (last?.kind === kind) last.lines.push(line);
    else stretches.push({ kind, lines: [line] });
  }
  return stretches;
}

function kindOf(line: string, previous: LineKind | undefined): LineKind {
  if (line.startsWith('@@') || line.startsWith('[... ')) return 'hunk';
  // The header `--- a/x` and the removed line `-- a/x` look the same, so the previous line decides.
  if (line.startsWith('diff ') || previous === 'file') return 'file';
  if (line.startsWith('+')) return 'added';
  return line.startsWith('-') ? 'removed' : 'context';
}
