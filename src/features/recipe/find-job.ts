import type { CiJob, CiStep, FailedStep } from './ci-job.js';

/** The job that GitHub shows by this name. Of several, one that has the step is preferred, and then one on Linux. */
export function findJob(jobs: CiJob[], name: string, stepName?: string): CiJob | undefined {
  const exact = bestMatches(jobs, (job) => job.name, name);
  // A leg may also be shown with the values that `include` added to it.
  const named =
    exact.length > 0
      ? exact
      : jobs.filter((job) => name.startsWith(job.name.replace(/\)$/, ', ')) && job.name.endsWith(')'));
  const hasStep = (job: CiJob): boolean => stepName === undefined || findSteps(job, { name: stepName }).length > 0;
  const rank = (job: CiJob): number => 4 * Number(hasStep(job)) + 2 * Number(!job.skipped) + Number(job.linux);
  return named.toSorted((one, other) => rank(other) - rank(one))[0];
}

/**
 * The failed step, or all the steps of a composite action, since GitHub does not say which of those failed. Steps that
 * share a name are all returned if nothing tells them apart.
 */
export function findSteps({ steps, services }: CiJob, { name, number, occurrence }: FailedStep): CiStep[] {
  const named = bestMatches(steps, ({ outer }) => outer?.name, name);
  if (named.length === 0) return steps.filter((step) => step.name === name);
  const indexes = [...new Set(named.map(({ outer }) => outer?.index ?? 0))];
  // The numbers start at 1 with "Set up job", and "Initialize containers" follows. So may actions' `pre` steps.
  const first = services.length > 0 ? 3 : 2;
  const index =
    occurrence === undefined ? indexes.findLast((each) => each + first <= (number ?? 0)) : indexes[occurrence];
  return index === undefined ? named : named.filter(({ outer }) => outer?.index === index);
}

/** The items with exactly this name, or else those that may be shown by it, of which the most specific. */
function bestMatches<Item>(items: Item[], nameOf: (item: Item) => string | undefined, shown: string): Item[] {
  const wanted = shown.trim();
  const exact = items.filter((item) => nameOf(item) === wanted);
  if (exact.length > 0) return exact;
  const scores = items.map((item) => fit(nameOf(item), wanted));
  const best = Math.max(0, ...scores);
  return items.filter((_, index) => scores[index] === best);
}

/** How many characters of a name are found in what GitHub shows, or -1 if the two cannot be the same. */
function fit(name: string | undefined, shown: string): number {
  if (name === undefined) return -1;
  // An expression that only the run could evaluate stands for any text, and so does what GitHub cut off.
  const parts = name.replace(/\.\.\.$/, '${{}}').split(/\$\{\{.*?\}\}/);
  const [head = ''] = parts;
  if (shown.endsWith('...') && head.startsWith(shown.slice(0, -3))) return shown.length;
  if (parts.length === 1 || !shown.startsWith(head)) return -1;
  let at = head.length;
  for (const part of parts.slice(1, -1)) {
    const found = shown.indexOf(part, at);
    if (found < 0) return -1;
    at = found + part.length;
  }
  return shown.slice(at).endsWith(parts.at(-1) ?? '') ? parts.join('').length : -1;
}
