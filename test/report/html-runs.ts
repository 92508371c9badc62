import type { JournalEvent, NewEvent } from '../../src/core/journal/events.js';
import { Run } from '../../src/core/run.js';
import { findStoredRun, readStoredRun, runOf } from '../../src/features/history/local-runs.js';
import { renderHtml } from '../../src/report/html/page.js';
import { PARALLEL, prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';

async function runToStore(project: Project, ...args: string[]) {
  await project.run(...args);
  return readStoredRun(await findStoredRun(project.root));
}

export async function pageOf(project: Project, ...args: string[]): Promise<string> {
  const { run, events } = await runToStore(project, ...args);
  return renderHtml(run, events);
}

/** `parser` passes a verifier at its second attempt, `tests` fails and holds `release` back, and `docs` has no price. */
export function failedRun(): Promise<string> {
  const project = Project.of({
    settings: { run: { workers: 2, maxTaskAttempts: 2 } },
    files: { 'parser.txt': 'keep\n-- old\n' },
    tasks: {
      setup: writes('setup.txt'),
      parser: prompt('Mend the parser', {
        title: 'Mend the parser',
        depends_on: ['setup'],
        check: 'grep new parser.txt',
        baton: { verify: ['Errors name the line'] },
      }),
      docs: prompt('Write the docs', { depends_on: ['setup'], outputs: ['docs.txt'] }),
      tests: script('true', { depends_on: ['parser'], check: 'echo "expected 4, got $((2 + 3))"; false' }),
      release: writes('release.txt', { depends_on: ['tests', 'docs'] }),
    },
  }).commit();
  const agent = scriptedAgent({
    docs: 'echo docs > docs.txt',
    parser: `echo '{"usd": 0.25, "input_tokens": 1000, "output_tokens": 200}' > "$BATON_USAGE_FILE"
      if [ "$BATON_ROLE" != work ]; then echo '{"criteria": [{"id": 1, "verdict": "pass", "evidence": "parser.txt:2"}]}'
      elif mkdir "$OUTSIDE/tried"; then echo Looked around
      else printf 'keep\\nnew\\n' > parser.txt; echo Mended it; fi`,
  });
  return pageOf(project, '--agent-command', agent);
}

export function scoredRun(): Promise<string> {
  const waves = 'case $CONVERGE_TASK_WAVE in 0) echo 20;; 1) echo 15;; 2) echo none;; *) echo 30;; esac > n';
  const tune = script(waves, { baton: { score: { cmd: 'cat n', direction: 'max', target: 30 } } });
  return pageOf(Project.of({ tasks: { tune }, files: { n: '10\n' } }));
}

export function isolatedRun() {
  const tasks = { left: writes('left.txt', { check: 'test -f left.txt' }), right: writes('right.txt') };
  const project = Project.of({ settings: { ...PARALLEL, checks: [{ id: 'both', cmd: 'ls *.txt' }] }, tasks });
  return runToStore(project.commit(), '--isolated', '--per-job', 'task');
}

interface Shape {
  count: number;
  /** How many chains run side by side, each on its own worker. */
  width: number;
  failing?: number;
  output?: string;
}

/** A journal that no process wrote, of agent tasks named `task-0` and so on. */
export function syntheticRun({ count, width, failing, output = 'Read the module and ported it.\n'.repeat(8) }: Shape) {
  const { playbook } = runOf(Project.of({ tasks: { model: prompt('Port it', { check: 'npm test' }) } }), []);
  const tasks = Array.from({ length: count }, (_, index) => ({
    ...playbook.tasks[0],
    id: `task-${index}`,
    title: `Port module ${index}`,
    needs: index < width ? [] : [{ id: `task-${index - width}`, reason: 'declared' as const }],
  }));
  const events: JournalEvent[] = [];
  const add = (seconds: number, ...added: NewEvent[]) =>
    events.push(...added.map((event) => ({ ...event, at: Date.UTC(2026, 0, 1) + seconds * 1000 })));

  add(0, { type: 'run-started', playbook: 'default', vars: {}, select: [], stub: false });
  for (const [index, { id: task }] of tasks.entries()) {
    if (failing !== undefined && index > failing && (index - failing) % width === 0) continue;
    const [start, seconds] = [Math.floor(index / width) * 60, 30 + ((index * 7) % 29)];
    const exit = { code: 0, timedOut: false, output, ms: seconds * 1000 };
    const check = { ...exit, id: 'check', cmd: 'npm test', code: Number(index === failing), ms: 900 };
    const patch = `diff --git a/${task}.ts b/${task}.ts\n--- a/${task}.ts\n+++ b/${task}.ts\n@@ -1 +1 @@\n-old\n+new\n`;
    add(
      start,
      { type: 'turn-started', task, fingerprint: '', worker: `local-${(index % width) + 1}` },
      { type: 'attempt-started', task, agent: 'command', prompt: `Port module ${index}.\n${output}` },
    );
    add(
      start + seconds,
      { type: 'agent-called', task, role: 'work', agent: 'command', usage: { inputTokens: 900, usd: 0.02 }, ms: 1 },
      { type: 'attempt-ended', task, exit, patch },
      { type: 'checked', task, evidence: { outputs: [], checks: [check] } },
      index === failing
        ? { type: 'task-failed', task, reason: 'checks', message: 'check check exited with 1' }
        : { type: 'task-passed', task },
    );
  }
  add(Math.ceil(count / width) * 60, { type: 'run-ended', status: failing ? 'failed' : 'passed', reason: '' });
  const journal = events.toSorted((a, b) => a.at - b.at);
  return { run: new Run({ ...playbook, tasks }, journal), events: journal };
}
