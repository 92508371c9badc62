import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scriptedAgent } from './support/playbooks.js';
import { Project } from './support/project.js';
import { everyWay, localWays } from './support/ways.js';

// Playbooks that other people wrote for Converge. BATON_CORPUS names a folder that holds them under playbooks/.
const corpus = process.env.BATON_CORPUS && join(process.env.BATON_CORPUS, 'playbooks');
const copy = (name) => Project.copyOf(join(corpus, name));
const allPassed = (...ids) => Object.fromEntries(ids.map((id) => [id, 'passed']));
const env = { CONVERGE_STUB_RESPONSE: '{"action":"continue"}' };

describe.runIf(corpus)('the corpus', () => {
  test('every playbook validates unchanged', async () => {
    const projects = readdirSync(corpus, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    expect(projects.length).toBeGreaterThan(10);
    for (const { name } of projects) {
      const project = copy(name);
      for (const playbook of readdirSync(project.path('.converge/playbooks'))) {
        expect(await project.json('validate', playbook), name).toMatchObject({ code: 0, valid: true });
      }
    }
  });

  describe.each(everyWay)('%s', (_, runIt) => {
    test('seeding', async () => {
      const { ok, statuses, file } = await runIt(copy('seeding'));
      expect(ok).toBe(true);
      expect(statuses).toEqual(allPassed('parent', 'child-alpha', 'grandchild', 'child-beta'));
      expect(await file('output/parent.flag')).toContain('parent ran');
      expect(await file('output/alpha.flag')).toBe('sprint=sprint-042 owner=alice wave=3');
      expect(await file('output/beta.txt')).toBe('sprint-042');
      expect(await file('output/grand.txt')).toBe('sprint-042/leaf');
    });

    test('waves', async () => {
      const { ok, task, file } = await runIt(copy('waves'), { env });
      expect(ok).toBe(true);
      expect(task.looper).toMatchObject({ status: 'passed', attempts: 3 });
      expect((await file('output/waves.log')).match(/^wave=\d/gm)).toEqual(['wave=0', 'wave=1', 'wave=2']);
      for (const wave of [0, 1, 2]) expect(JSON.parse(await file(`output/waves/wave-${wave}.json`)).wave).toBe(wave);
    });

    test('goal-driven', async () => {
      const { ok, statuses, task, file } = await runIt(copy('goal-driven'), { env });
      const sprints = ['sprint-0', 'sprint-1', 'sprint-2'];
      expect(ok).toBe(true);
      expect(statuses).toEqual(
        allPassed('build', ...sprints.flatMap((id) => [id, `${id}--phase-a`, `${id}--phase-b`])),
      );
      expect(task.build.attempts).toBe(3);
      for (const [wave, id] of sprints.entries()) {
        expect(await file(`output/build/wave-${wave}.flag`)).toContain(`wave=${wave}`);
        expect(await file(`output/sprints/${id}.flag`)).toContain(`sprint=${id}`);
        for (const phase of 'ab') {
          expect(JSON.parse(await file(`output/phases/${id}--phase-${phase}.json`))).toMatchObject({
            wave: `${wave}`,
            sprint_id: id,
            phase,
          });
        }
      }
    });

    test('spawn-dir-alignment', async () => {
      const { ok, tasks, log, file } = await runIt(copy('spawn-dir-alignment'));
      expect(ok).toBe(true);
      expect(tasks).toMatchObject([{ id: '01-spawner', status: 'passed', attempts: 1 }]);
      expect(log).toMatch(/CONVERGE_SPAWN_DIR=\S+01-spawner\/exec\/spawn/);
      expect(await file('dummy-output.txt')).toBe('');
    });
  });

  describe.each(localWays)('with a scripted agent, %s', (_, runIt) => {
    const create = (file) => `mkdir -p "$(dirname ${file})"; echo done > ${file}`;
    const spawn = (name, id) =>
      `converge spawn template --path .converge/playbooks/default/templates/${name}/TASK.md --id ${id}`;

    test.each([
      [
        'compile-discover',
        { '001-prd': create('PRD.txt'), '002-spec': create('SPEC.txt'), '01-prepare': create('READY.txt') },
      ],
      ['mixed-model', { 'claude-hello': create('CLAUDE_READY.txt'), 'codex-hello': create('CODEX_READY.txt') }],
      [
        'hello-world',
        {
          '01-create-greeting': `mkdir output; echo '{"name":"World","language":"en","timestamp":"now"}' > output/greeting.json`,
          '02-render-hello': 'echo "Hello, World!" > output/hello.txt',
        },
      ],
      [
        'fullstack-app',
        {
          scaffold: `echo '${JSON.stringify({ commands: [spawn('backend', '001-backend'), spawn('frontend', '002-frontend')] })}'`,
          '001-backend': create('src/server.ts'),
          '002-frontend': create('src/app.ts'),
        },
      ],
    ])('%s runs each task once, in order', async (name, actions) => {
      const project = copy(name);
      const { ok, statuses } = await runIt(project, { agent: scriptedAgent(actions) });
      expect(ok).toBe(true);
      expect(statuses).toEqual(allPassed(...Object.keys(actions)));
      expect(project.tally).toEqual(Object.keys(actions));
    });

    test('three-workers starts its three roots together', async () => {
      const meet = 'touch "$OUTSIDE/at-$BATON_TASK_ID"; until [ "$(ls "$OUTSIDE" | grep -c ^at-)" = 3 ]; do :; done';
      const agent = scriptedAgent({
        '04-*': create('out/aggregate.txt'),
        '*': `${meet}; ${create('out/${BATON_TASK_ID#*-}.txt')}`,
      });
      const { ok, statuses, file } = await runIt(copy('three-workers'), { agent });
      expect(ok).toBe(true);
      expect(statuses).toEqual(allPassed('01-alpha', '02-beta', '03-gamma', '04-aggregate'));
      expect(await file('out/aggregate.txt')).toBe('done');
    });
  });

  test('handoff-review waits, is revised, is approved, and runs again when its report is deleted', async () => {
    const project = copy('human-review');
    const run = () => project.run('handoff-review', '--stub');
    const review = (...flags) => project.baton('review', 'handoff-review', 'manager-report', ...flags);
    expect(await run()).toMatchObject({ code: 3, statuses: { 'manager-report': 'waiting' } });
    expect(JSON.parse(project.read('docs/findings.json')).status).toBe('ok');

    await review('--revise', 'More detail');
    expect((await run()).code).toBe(3);
    await review('--approve');
    expect(await run()).toMatchObject({ code: 0, tasks: [{ attempts: 2 }] });
    const { reviews } = await project.json('inspect', 'handoff-review', 'manager-report');
    expect(reviews.map(({ decision }) => decision)).toEqual(['revise', 'approve']);

    project.remove('docs/review.html');
    expect(await run()).toMatchObject({ code: 3, tasks: [{ attempts: 3 }] });
    await review('--reject', 'No');
    expect((await run()).code).toBe(1);
  });

  test('pipeline-review stops at each of its gates', async () => {
    const project = copy('human-review');
    const agent = scriptedAgent({
      '01-research': 'mkdir docs; touch docs/research-report.html',
      '03-design': 'touch docs/design-report.html',
    });
    const run = () => project.run('pipeline-review', '--agent-command', agent);
    for (const gate of ['02-research-review', '04-design-review']) {
      expect(await run()).toMatchObject({ code: 3, statuses: { [gate]: 'waiting' } });
      await project.baton('review', 'pipeline-review', gate, '--approve');
    }
    expect((await run()).code).toBe(0);
    expect(project.tally).toEqual(['01-research', '03-design']);
  });
});

describe.runIf(corpus)('the real specs', () => {
  const plan = async (path) => {
    const planned = await Project.copyOf(join(corpus, '../specs')).json('plan', '--spec', path);
    return { ...planned, needs: Object.fromEntries(planned.tasks.map(({ id, needs }) => [id, needs.toSorted()])) };
  };

  test('edges in headers and in the brief', async () => {
    expect((await plan('docs/features/2026-04-06-token-discipline')).needs).toEqual({
      'restructure-spec-directories': [],
      'add-clear-nudges': ['restructure-spec-directories'],
      'build-optimize-skill': ['restructure-spec-directories'],
      'add-tune-optimize-nudge': ['build-optimize-skill'],
      'write-token-discipline-guide': ['add-clear-nudges', 'build-optimize-skill'],
    });
  });

  test("edges in the queue, and front matter's status over the header's", async () => {
    const { needs, statuses } = await plan('docs/features/2026-06-11-frictionless-implement/specs');
    expect(needs).toEqual({
      'implement-auto-wrapup': [],
      'implement-feature-driver': ['implement-auto-wrapup'],
      'decompose-driver-handoff': ['implement-feature-driver'],
      'wire-and-bundle': ['decompose-driver-handoff', 'implement-auto-wrapup', 'implement-feature-driver'],
    });
    expect(new Set(Object.values(statuses))).toEqual(new Set(['skipped']));
  });

  test('the flat layout, where nothing in backticks is to be run, and a bug fix', async () => {
    const { tasks, stderr } = await plan('docs/specs');
    expect(tasks).toMatchObject(Array(2).fill({ status: 'pending', needs: [], checks: [] }));
    expect(stderr).toMatch(/"autofix-workflow-templates".*"github-app-registration"/s);
    expect((await plan('docs/bugfixes')).statuses).toEqual({ 'bugfix-clear-nudge-outside-handoff-block': 'skipped' });
  });
});
