import type { Lesson } from '../../core/journal/events.js';
import type { RunState } from '../../core/journal/state.js';
import { hasFailed } from '../../core/schedule/verification.js';
import { formatPage, type Page, pageOf } from './lesson.js';
import { shared, wordsIn } from './words.js';

const MOST_MISSES = 3;
const MOST_ORIGINS = 5;
/** The share of their words that two lessons have in common, if they are one. */
const ALIKE = 0.6;

/** What a run has for the curator, since it was last curated. */
export interface Experience {
  lessons: Lesson[];
  /** For each task that was given lessons, whether its first attempt with them held. */
  uses: { pages: string[]; helped: boolean }[];
}

export function experienceOf({ lessons, tasks, curatedAt }: RunState): Experience {
  const uses = [...tasks.values()].flatMap(({ attempts }) => {
    const first = attempts.find(
      (each) => each.position > curatedAt && each.start.lessons?.length && each.end && !each.end.excused,
    );
    return first ? { pages: first.start.lessons ?? [], helped: !hasFailed(first) } : [];
  });
  return { lessons, uses };
}

/** The files to write, by name, and as `undefined` those to remove. A person's pages are never among them. */
export function curate(
  pages: Page[],
  { lessons, uses }: Experience,
  mostBytes: number,
): Map<string, string | undefined> {
  const all = pages.map((page) => ({ ...page }));
  for (const page of lessons.map(pageOf)) {
    const twin = all.find((other) => other.name === page.name || areAlike(other, page));
    if (!twin) all.push(page);
    else
      Object.assign(twin, {
        seen: twin.seen + 1,
        tasks: union(twin.tasks, page.tasks),
        checks: union(twin.checks, page.checks),
      });
  }
  for (const { pages: names, helped } of uses) {
    for (const page of all.filter(({ name }) => names.includes(name))) page.misses = helped ? 0 : page.misses + 1;
  }

  let room =
    mostBytes - all.filter((page) => !page.isBatons).reduce((total, { body }) => total + Buffer.byteLength(body), 0);
  const before = new Map(pages.map((page) => [page.name, formatPage(page)]));
  const changes = new Map<string, string | undefined>();
  // New ones come last, so that of equal worth they stay and old ones go.
  const byWorth = all
    .filter((page) => page.isBatons)
    .reverse()
    .sort((a, b) => b.seen - b.misses - (a.seen - a.misses));
  for (const page of byWorth) {
    const text = formatPage(page);
    const stays = page.misses < MOST_MISSES && Buffer.byteLength(text) <= room;
    if (stays) room -= Buffer.byteLength(text);
    if (before.get(page.name) !== (stays ? text : undefined)) changes.set(page.name, stays ? text : undefined);
  }
  return changes;
}

function areAlike(one: Page, other: Page): boolean {
  const [a, b] = [one, other].map(({ body }) => wordsIn(body.split('**Evidence:**')[0] ?? '')) as [
    Set<string>,
    Set<string>,
  ];
  return shared(a, b) / (a.size + b.size - shared(a, b)) >= ALIKE;
}

function union(old: string[], added: string[]): string[] {
  return [...new Set([...old, ...added])].slice(-MOST_ORIGINS);
}
