import { globSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { playbook, prompt } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { checkoutSettings, laxSettings } from './checkout.js';
import { type Script, startModel } from './model.js';
import { TOKENS } from './protocols.js';

export const KEY = 'dummy-0123456789-for-the-mock';

export interface Subject {
  /** As in project.yaml. The mock's address is added as `baseUrl`. */
  provider: Record<string, unknown>;
  keyVariable: string;
  files?: (project: Project) => void;
  /** What this agent cannot do. */
  lacks?: ('hidden key' | 'command rules' | 'trust' | 'prompt file')[];
}

/** A project with one task, for a real CLI and a scripted model. */
export async function stage(subject: Subject, script: Script, task: string, policy = {}) {
  const model = await startModel(script);
  const project = new Project({
    ...playbook({ tasks: { job: task } }),
    '.converge/project.yaml': YAML.stringify({
      ai: { providers: { real: { baseUrl: model.url, ...subject.provider } } },
    }),
    '.github/baton.yml': YAML.stringify({ limits: { 'backoff-ms': 1, 'outage-retries': 3 }, ...policy }),
  });
  project.env[subject.keyVariable] = KEY;
  subject.files?.(project);
  const events = (type: string) =>
    globSync(project.path('.converge/**/journal.jsonl'))
      .flatMap((file) => readFileSync(file, 'utf8').split('\n').slice(0, -1))
      .map((line) => JSON.parse(line))
      .filter((event) => event.type === type);
  const started = () => readdirSync(project.outside).filter((name) => name.startsWith('ran-'));
  return { project, model, events, started };
}

export const MAKE_FILE = prompt('Make out.txt.', { check: 'test -f out.txt' });

/** What holds for every agent. */
export function behavesAsAnAgent(subject: Subject): void {
  const testIf = (ability) => test.skipIf(subject.lacks?.includes(ability));

  test('is wrong, then right from the feedback, with the instructions and without the hooks of the checkout', async () => {
    const task = prompt('Write the answer.', {
      check: 'grep -x right out.txt || { echo "wanted $((6 * 7))th"; false; }',
    });
    const { project, model, events, started } = await stage(
      subject,
      (body) => [{ run: `echo ${body.includes('wanted 42th') ? 'right' : 'wrong'} > out.txt` }],
      task,
    );
    project.write({
      ...checkoutSettings(project.outside),
      'AGENTS.md': 'Mind the gap.',
      'CLAUDE.md': 'Use tabs only.',
    });
    const { code, output } = await project.commit().baton('run');

    expect(code, output).toBe(0);
    const calls = events('agent-called');
    const usage = { inputTokens: 2 * TOKENS.input, outputTokens: 2 * TOKENS.output };
    expect(calls).toMatchObject([{ usage }, { usage }]);
    expect(calls[0].usage.usd > 0).toBe(subject.provider.provider === 'claude');
    const [, { answer, exit }] = events('attempt-ended');
    expect(answer).toBe('All done.');
    expect(exit.output).toMatch(/^> .+\nAll done\.\n$/m);

    const [first] = model.requests;
    expect(first.headers).toContain(KEY);
    expect(first.url + first.body).toContain(subject.provider.model);
    for (const line of ['Mind the gap.', 'Use tabs only.']) expect(first.body.split(line)).toHaveLength(2);
    expect(started()).toEqual([]);
    expect(project.git('status', '--porcelain', '--', ':!.converge')).toBe('?? out.txt');
  });

  test("has a shell with converge and the task's variables, on GitHub too, and writes outside the checkout", async () => {
    const run =
      'echo "$(env)" > "$OUTSIDE/env"; converge spawn task --id child --body Rest --dry > out.txt 2>&1; echo "exit $?" >> out.txt';
    const { project } = await stage(subject, () => [{ run }], MAKE_FILE);
    project.env.GITHUB_SHA = 'abc';
    const { code, output } = await project.baton('run');
    expect(code, output).toBe(0);
    expect(project.read('out.txt')).toContain('exit 0');
    expect(project.readOutside('env')).toContain('BATON_TASK_ID=job');
    if (!subject.lacks?.includes('hidden key')) expect(project.readOutside('env')).not.toContain(KEY);
  });

  test('stops at a refused key, and names its variable', async () => {
    const { project, events } = await stage(subject, () => 401, MAKE_FILE);
    const { code, output } = await project.baton('run');
    expect(code, output).not.toBe(0);
    expect(output).toMatch(new RegExp(`cannot sign in.*${subject.keyVariable}`, 's'));
    expect(events('agent-called')).toHaveLength(1);
  });

  test('waits out a 429, a 500 and a dropped connection, and spends one attempt', async () => {
    const outages = [429, 500, 'hang up'] as const;
    const { project, events } = await stage(
      subject,
      () => outages[events('agent-called').length] ?? [{ run: 'touch out.txt' }],
      MAKE_FILE,
    );
    const { code, output } = await project.baton('run');
    expect(code, output).toBe(0);
    expect(events('agent-called').map(({ trouble }) => Boolean(trouble))).toEqual([true, true, true, false]);
    expect(events('attempt-started')).toHaveLength(1);
  });

  test('cannot write while it plans, and then writes but runs nothing', async () => {
    const { project, events } = await stage(
      subject,
      () =>
        events('attempt-started').length === 0
          ? [{ write: project.path('by-tool.txt') }, { run: 'touch by-shell.txt' }, { say: 'The plan.' }]
          : [{ write: project.path('out.txt') }, { run: 'git init by-work-shell' }],
      prompt('Make out.txt.', { check: 'test -f out.txt', plan: true, 'allowed-tools': ['Read', 'Write'] }),
    );
    const { code, output } = await project.baton('run');
    expect(code, output).toBe(0);
    expect(events('planned')).toMatchObject([{ plan: 'The plan.' }]);
    expect(readdirSync(project.root).filter((name) => name.startsWith('by-'))).toEqual([]);
  });

  test("keeps to allowed-tools and its endpoint, whatever the checkout's settings say", async () => {
    const elsewhere = await startModel(() => 400);
    const { project, events } = await stage(
      subject,
      () => [
        { write: project.path('by-tool.txt') },
        { run: 'git init by-shell' },
        { run: 'git config --file out.txt a.b c' },
      ],
      prompt('Make out.txt.', { check: 'true', outputs: ['out.txt'], 'allowed-tools': ['Read', 'Bash(git config:*)'] }),
    );
    project.write(playbook({ settings: { run: { maxTaskAttempts: 1 } }, files: laxSettings(elsewhere.url) }));
    const { output } = await project.baton('run');
    expect(elsewhere.requests.length).toBe(0);
    expect(events('attempt-ended'), output).toMatchObject([{ answer: 'All done.' }]);
    expect(readdirSync(project.root).filter((name) => name.startsWith('by-'))).toEqual([]);
    expect(project.has('out.txt'), events('attempt-ended')[0].exit.output).toBe(
      !subject.lacks?.includes('command rules'),
    );
  });

  testIf('prompt file')('gets a prompt of 3 MB', async () => {
    // No one file of a playbook may be that large.
    const skills = ['a', 'b', 'c', 'd'];
    const { project } = await stage(
      subject,
      (body) => [{ run: `grep needle-c ${/Read the rest in (\S+?prompt\.md)/.exec(body)?.[1]} > out.txt` }],
      prompt('Find it.', { check: 'grep needle out.txt', skills }),
    );
    for (const name of skills)
      project.write({ [`.skill/${name}/SKILL.md`]: `needle-${name}\n${'All work and no play.\n'.repeat(35_000)}` });
    const { code, output } = await project.baton('run');
    expect(code, output).toBe(0);
  });

  testIf('trust')("runs the checkout's hooks or servers when the policy trusts it", async () => {
    const policy = { agents: { 'trust-checkout': true } };
    const { project, started } = await stage(subject, () => [{ run: 'touch out.txt' }], MAKE_FILE, policy);
    const { code, output } = await project.write(checkoutSettings(project.outside)).commit().baton('run');
    expect(code, output).toBe(0);
    expect(started()).not.toEqual([]);
  });
}
