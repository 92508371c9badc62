import { z } from 'zod';
import { findJson } from '../../agents/parse-answer.js';
import { paragraphs, section } from '../../agents/prompt-format.js';
import type { Lesson } from '../../core/journal/events.js';
import type { Task } from '../../playbook/model.js';
import { clip } from '../../support/text.js';
import type { Recalled } from './recall.js';

type Words = Pick<Lesson, 'title' | 'wrong' | 'worked'>;

const answerSchema = z.object({
  title: z.string().trim().min(1),
  wrong: z.string().trim().min(1),
  worked: z.string().trim().min(1),
});

export function lessonPrompt({ title, body }: Task, failures: string, fix: string): string {
  return paragraphs([
    `# What did "${title}" teach?`,
    'This task failed, and then passed. Write the short lesson that would have let it pass at once, for whoever does similar work in this project later. Change nothing.',
    section('The task', body.kind === 'agent' ? clip(body.prompt, 2_000) : undefined),
    section('What failed', clip(failures, 6_000)),
    section('The attempt that passed', clip(fix, 8_000)),
    section(
      'Your answer',
      'End with JSON, a sentence or two each: {"title": <the rule>, "wrong": <what went wrong>, "worked": <what worked>}',
    ),
  ]);
}

/** An answer in plain words is taken as what worked. `known` is what the journal itself can say. */
export function readLesson(answer: string, known: Words): Words {
  const { title, wrong, worked } = findJson(answer, answerSchema) ?? {
    ...known,
    worked: answer.trim() || known.worked,
  };
  return { title: title.slice(0, 100), wrong: wrong.slice(0, 400), worked: worked.slice(0, 400) };
}

export function knowledgeSections({ pages, notes }: Recalled): string {
  const quoted = (text: string): string => text.replace(/^/gm, '> ');
  return paragraphs([
    section('Lessons from earlier runs, which may be out of date', paragraphs(pages.map(({ body }) => quoted(body)))),
    section("From the project's notes", paragraphs(notes.map(({ file, text }) => `${file}:\n${quoted(text)}`))),
  ]);
}
