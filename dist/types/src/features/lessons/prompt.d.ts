import type { Lesson } from '../../core/journal/events.js';
import type { Task } from '../../playbook/model.js';
import type { Recalled } from './recall.js';
type Words = Pick<Lesson, 'title' | 'wrong' | 'worked'>;
export declare function lessonPrompt({ title, body }: Task, failures: string, fix: string): string;
/** An answer in plain words is taken as what worked. `known` is what the journal itself can say. */
export declare function readLesson(answer: string, known: Words): Words;
export declare function knowledgeSections({ pages, notes }: Recalled): string;
export {};
