import { paragraphs } from '../../agents/prompt-format.js';
import { describeFailures, detailFailures, failedChecks, succeeded } from '../../core/journal/evidence.js';
import type { Attempt } from '../../core/journal/state.js';
import { exhaustedFor } from '../../core/schedule/budget.js';
import { describeUnmet, detailUnmet, hasFailed } from '../../core/schedule/verification.js';
import type { Engine, PromptAddition } from '../../engine/engine.js';
import { askInCopy } from '../../engine/task/ask-in-copy.js';
import type { Task } from '../../playbook/model.js';
import { clip } from '../../support/text.js';
import { pageOf } from './lesson.js';
import { readNotes, readPages } from './lesson-store.js';
import { knowledgeSections, lessonPrompt, readLesson } from './prompt.js';
import { originOf, recall } from './recall.js';

const EVIDENCE_LIMIT = 600;

/** What the project knows that concerns a task, this run's own lessons included. */
export function knowledgeFor({ run, root, policy }: Engine, task: Task): PromptAddition | undefined {
  if (!policy.knowledge) return undefined;
  const pages = [...readPages(root), ...run.state.lessons.map(pageOf)];
  const distinct = [...new Map(pages.map((page) => [page.name, page])).values()];
  const recalled = recall(run.playbook.name, task, distinct, readNotes(root, policy.knowledge.notes));
  return { text: knowledgeSections(recalled), sources: recalled.pages.map(({ name }) => name) };
}

/** Draws a lesson from a task that is about to pass, if it failed on the way. A loop's waves are no failures. */
export async function learn(engine: Engine, task: Task): Promise<void> {
  const { run, policy } = engine;
  const { attempts, passedAt } = run.stateOf(task.id);
  const recent = attempts.filter(({ position }) => position > passedAt);
  const failed = recent.slice(0, -1).filter(hasFailed);
  const [last, lastFailed] = [recent.at(-1), failed.at(-1)];
  if (
    !policy.knowledge ||
    task.body.kind !== 'agent' ||
    task.loop ||
    task.score ||
    !last ||
    !lastFailed ||
    hasFailed(last)
  )
    return;

  const prompt = lessonPrompt(task, paragraphs(failed.map(detail)), paragraphs([last.end?.answer, last.end?.patch]));
  const reply = exhaustedFor(run, task) ? undefined : await askInCopy(engine, task, 'lesson', prompt);
  const words = readLesson(reply && !reply.problem && succeeded(reply.exit) ? reply.answer : '', {
    title: task.title,
    wrong:
      lastFailed.end?.fault ??
      ((lastFailed.evidence && describeFailures(lastFailed.evidence)) || describeUnmet(lastFailed.verification)),
    worked: last.end?.answer || 'Acting on the evidence below.',
  });
  const checks = failed.flatMap(({ evidence }) => failedChecks(evidence?.checks ?? []).map(({ cmd }) => cmd.trim()));
  const lesson = {
    ...words,
    evidence: `${clip(detail(lastFailed), EVIDENCE_LIMIT)}\nAttempt ${last.number} then passed.`,
    task: originOf(run.playbook.name, task),
    checks: [...new Set(checks)].filter((cmd) => cmd.length <= 200),
  };
  run.record({ type: 'lesson-drawn', task: task.id, lesson });
}

function detail({ end, evidence, verification }: Attempt): string {
  return paragraphs([end?.fault, evidence && detailFailures(evidence), detailUnmet(verification)]);
}
