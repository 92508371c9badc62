import type { CheckResult } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { isInJournals } from '../../core/run-names.js';
import { declaresIgnored, type IgnoredWrite } from '../../core/schedule/ignored-writes.js';
import { covers } from '../../support/globs.js';
import type { Source } from '../source-commit.js';
import { declaredPaths } from '../source-commit.js';

/** The working tree of the gate, which can do without the ignored files that the playbook does not declare. */
export interface GateTree {
  /** The files and empty folders that can be hidden, from the top of the repository. */
  byAgents: IgnoredWrite[];
  /** Those of scripts, hooks and checks. */
  byOthers: string[];
  /** Set if `setup` fails without the agents' files, and succeeds with them. */
  setupFailure?: CheckResult;
  show(view: GateView): Promise<void>;
  /** Called when the gate has ended, in whatever way. */
  close(): void;
}

/** Which of those files are there. */
export type GateView = 'clone' | 'with-agents' | 'with-others' | 'all';

export function hiddenIn(view: GateView, { byAgents, byOthers }: Pick<GateTree, 'byAgents' | 'byOthers'>): string[] {
  return [
    ...(view === 'clone' || view === 'with-others' ? byAgents.map((write) => write.path) : []),
    ...(view === 'clone' || view === 'with-agents' ? byOthers : []),
  ];
}

/** Sorts unpublished files by who wrote them, and leaves out those that the playbook declares. */
export function sortUndeclared(
  run: Run,
  source: Pick<Source, 'project' | 'policy'>,
  files: string[],
  writerOf: (file: string) => IgnoredWrite | undefined,
): Pick<GateTree, 'byAgents' | 'byOthers'> {
  const outright = declaredPaths(run, [], source);
  const outputs = declaredPaths(run, run.graph.tasks, source);
  const byAgents: IgnoredWrite[] = [];
  const byOthers: string[] = [];
  for (const file of files.filter(
    (each) => !isInJournals(each) && !outright.some((pattern) => covers(pattern, each)),
  )) {
    const write = writerOf(file);
    if (write && !outputs.some((output) => declaresIgnored(output, write.path, file)))
      byAgents.push({ ...write, path: file });
    else if (!outputs.some((output) => covers(output, file))) byOthers.push(file);
  }
  return { byAgents, byOthers };
}
