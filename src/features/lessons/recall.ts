import type { Task } from '../../playbook/model.js';
import { clip } from '../../support/text.js';
import type { Page } from './lesson.js';
import { shared, wordsIn } from './words.js';

/** A section of one of the project's own notes. */
export interface Note {
  file: string;
  text: string;
}

export interface Recalled {
  pages: Page[];
  notes: Note[];
}

const LESSON_CHARACTERS = 4_000;
const NOTE_CHARACTERS = 6_000;
const LEAST_SHARED_WORDS = 3;

/** What a task is known by from run to run. */
export function originOf(playbook: string, { id, template }: Task): string {
  return `${playbook}/${template?.split('/').at(-2) ?? id}`;
}

/** The lessons that concern a task, and as many of the project's notes as fit, the most relevant first. */
export function recall(playbook: string, task: Task, pages: Page[], notes: Note[]): Recalled {
  const { title, description, body, inputs, outputs, checks } = task;
  const about = wordsIn(
    [title, description, body.kind === 'agent' && body.prompt, ...inputs, ...outputs.map(({ path }) => path)]
      .filter(Boolean)
      .join(' '),
  );
  const relevanceOf = (page: Page): number =>
    (page.tasks.includes(originOf(playbook, task)) ? 100 : 0) +
    (checks.some(({ cmd }) => page.checks.includes(cmd.trim())) ? LEAST_SHARED_WORDS : 0) +
    shared(wordsIn(page.body), about);

  // A page that names no task or check is a person's, for any task.
  const isGeneral = (page: Page): boolean => page.tasks.length + page.checks.length === 0;
  const lessons = pages.filter((page) => isGeneral(page) || relevanceOf(page) >= LEAST_SHARED_WORDS);
  return {
    pages: best(
      lessons.map((page) => ({ ...page, body: clip(page.body, LESSON_CHARACTERS / 2) })),
      relevanceOf,
      ({ body: text }) => text,
      LESSON_CHARACTERS,
    ),
    notes: best(
      notes,
      ({ file, text }) => shared(wordsIn(`${file} ${text}`), about),
      ({ text }) => text,
      NOTE_CHARACTERS,
    ),
  };
}

function best<Item>(
  items: Item[],
  relevanceOf: (item: Item) => number,
  textOf: (item: Item) => string,
  most: number,
): Item[] {
  let room = most;
  const ranked = items
    .map((item) => ({ item, relevance: relevanceOf(item) }))
    .sort((a, b) => b.relevance - a.relevance);
  return ranked.flatMap(({ item }) => {
    if (textOf(item).length > room) return [];
    room -= textOf(item).length;
    return [item];
  });
}
