import { paragraphs } from '../../agents/prompt-format.js';
import { describeFailures, detailFailures, failedChecks, succeeded } from '../../core/journal/evidence.js';
import type { Attempt } from '../../core/journal/state.js';
import { exhaustedFor } from '../../core/schedule/budget.js';
import { describeUnmet, detailUnmet, hasFailed } from '../../core/schedule/verification.js';
import type { Engine, PromptAddition } from '../../engine/engine.js';
import { askInCopy } from '../../engine/task/ask-in-copy.js';
import type { Task } from '../../playbook/model.js';
import { notesOf } from '../../report/closing-notes.js';
import { clip, truncate } from '../../support/text.js';
import { pageOf } from './lesson.js';
import { readNotes, readPages } from './lesson-store.js';
import { knowledgeSections, lessonPrompt, readLesson } from './prompt.js';
import { originOf, recall } from './recall.js';

const EVIDENCE_LIMIT = 600;
const TITLE_LIMIT = 100;
const LEARNT_LIMIT = 600;

/** What the project knows that concerns a task, this run's own lessons included. */
export function knowledgeFor({ run, root, policy }: Engine, task: Task): PromptAddition | undefined {
  if (!policy.knowledge) return undefined;
  const pages = [...readPages(root), ...run.state.lessons.map(pageOf)];
  const distinct = [...new Map(pages.map((page) => [page.name, page])).values()];
  const recalled = recall(run.playbook.name, task, distinct, readNotes(root, policy.knowledge.notes));
  return { text: knowledgeSections(recalled), sources: recalled.pages.map(({ name }) => name) };
}

/**
 * Draws a lesson from a task that is about to pass: what its agent says that it learnt, or else, if the task failed on the
 * way, what one more call makes of that. A loop's waves are no failures.
 */
export async function learn(engine: Engine, task: Task): Promise<void> {
  const { run, policy } = engine;
  const { attempts, passedAt } = run.stateOf(task.id);
  const recent = attempts.filter(({ position }) => position > passedAt);
  const last = recent.at(-1);
  if (!policy.knowledge || task.body.kind !== 'agent' || task.score || !last || hasFailed(last)) return;

  const failed = task.loop ? [] : recent.slice(0, -1).filter(hasFailed);
  const lastFailed = failed.at(-1);
  const { learnt } = notesOf(recent);
  const stated = learnt[0] && {
    title: truncate(learnt[0], TITLE_LIMIT),
    worked: truncate(learnt.join(' '), LEARNT_LIMIT),
  };
  const origin = originOf(run.playbook.name, task);
  if (!lastFailed) {
    if (stated)
      run.record({
        type: 'lesson-drawn',
        task: task.id,
        lesson: { ...stated, wrong: '', evidence: '', task: origin, checks: [] },
      });
    return;
  }

  const wrong =
    lastFailed.end?.fault ??
    ((lastFailed.evidence && describeFailures(lastFailed.evidence)) || describeUnmet(lastFailed.verification));
  const known = { title: task.title, wrong, worked: last.end?.answer || 'Acting on the evidence below.' };
  const words = stated
    ? { ...stated, wrong: truncate(wrong, LEARNT_LIMIT) }
    : readLesson(await askForLesson(engine, task, failed, last), known);
  const checks = failed.flatMap(({ evidence }) => failedChecks(evidence?.checks ?? []).map(({ cmd }) => cmd.trim()));
  const lesson = {
    ...words,
    evidence: `${clip(detail(lastFailed), EVIDENCE_LIMIT)}\nAttempt ${last.number} then passed.`,
    task: origin,
    checks: [...new Set(checks)].filter((cmd) => cmd.length <= 200),
  };
  run.record({ type: 'lesson-drawn', task: task.id, lesson });
}

/** The agent's answer, which is empty if the call fails or the budget does not allow it. */
async function askForLesson(engine: Engine, task: Task, failed: Attempt[], { end }: Attempt): Promise<string> {
  if (exhaustedFor(engine.run, task)) return '';
  const prompt = lessonPrompt(task, paragraphs(failed.map(detail)), paragraphs([end?.answer, end?.patch]));
  const { problem, exit, answer } = await askInCopy(engine, task, 'lesson', prompt);
  return !problem && succeeded(exit) ? answer : '';
}

function detail({ end, evidence, verification }: Attempt): string {
  return paragraphs([end?.fault, evidence && detailFailures(evidence), detailUnmet(verification)]);
}
