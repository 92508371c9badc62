import { describe, expect, test } from 'vitest';
import { DIR, PARALLEL, prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';

const POLICY = '.github/baton.yml';
const costs = (usd) => `echo '{"input_tokens": 100, "output_tokens": 10, "usd": ${usd}}' > "$BATON_USAGE_FILE"`;
const makes = (...ids) => Object.fromEntries(ids.map((id) => [id, prompt('x', { outputs: [id] })]));
const MAKE = 'touch "$BATON_TASK_ID"';

test('the prompt holds the body, skills, materials, the plan, upstream work and the contract', async () => {
  const front = {
    title: 'Build',
    skills: ['style'],
    materials: ['notes.txt'],
    plan: true,
    inputs: ['a'],
    outputs: ['b'],
    check: 'test -s b',
  };
  const project = Project.of({
    tasks: { ...makes('a'), b: prompt('The body.', front) },
    files: {
      [`${DIR}/skills/style/SKILL.md`]: '---\nallowed-tools: Read, Bash(git log:*)\n---\nUse tabs.',
      [`${DIR}/tasks/b/notes.txt`]: 'notes',
    },
  });
  const b = `[ $BATON_ROLE = plan ] && echo "First, think." || { cat "$CONVERGE_TASK_ATTEMPT_DIR/notes.txt"; echo " $BATON_ALLOWED_TOOLS"; } > b`;
  await project.run('--agent-command', scriptedAgent({ a: 'touch a; echo "I chose JSON."', b }));
  const sent = project.readOutside('prompt-work-b-01');
  expect(sent).toMatch(
    /^# Build.*The body.*Use tabs.*a, made a, said "I chose JSON.".*attempts\/01\/notes.txt.*Inputs.*Outputs.*test -s b.*First, think/s,
  );
  expect(sent.length).toBeLessThan(1_500);
  expect(project.read('b')).toBe('notes Read,Bash(git log:*)\n');
  expect((await project.json('inspect', 'b')).history[0].prompt).toBe(sent);
});

test('a prompt of 3 MB reaches the agent', async () => {
  const skills = Object.fromEntries(
    [...'abc'].map((name) => [`${DIR}/skills/${name}/SKILL.md`, 'x'.repeat(1_000_000)]),
  );
  const project = Project.of({ tasks: { a: prompt('x', { skills: [...'abc'], outputs: ['size'] }) }, files: skills });
  await project.run('--agent-command', 'wc -c > size');
  expect(Number(project.read('size'))).toBeGreaterThan(3_000_000);
});

test.each([
  ['the task', { ai: [{ provider: 'cheap' }, { provider: 'strong' }] }, 'cheap'],
  ['agent', { agent: ['cheap', 'strong'] }, 'cheap'],
  ['the project', {}, '[cheap, strong]'],
])('a list of providers in %s escalates on later attempts', async (_, front, fallback) => {
  const provider = (model) => `{command: 'echo $BATON_MODEL >> used', model: ${model}}`;
  const project = Project.of({
    tasks: { a: prompt('x', { check: 'false', ...front }) },
    files: {
      '.converge/project.yaml': `ai: {default: ${fallback}, providers: {cheap: ${provider('small')}, strong: ${provider('large')}}}`,
    },
  });
  await project.run();
  expect(project.read('used')).toBe('small\nlarge\nlarge\n');
});

test("an outage is waited out without using the task's attempts, up to its own cap", async () => {
  const project = Project.of({
    settings: { run: { maxTaskAttempts: 1 } },
    tasks: makes('a'),
    files: { [POLICY]: 'limits: {backoff-ms: 1, outage-retries: 2}' },
  });
  const agent = scriptedAgent({ a: `[ $(wc -l < "$OUTSIDE/tally") -gt 5 ] || { echo overloaded; exit 75; }; ${MAKE}` });
  expect((await project.run('--agent-command', agent)).task.a).toMatchObject({
    status: 'failed',
    note: 'the agent stayed unavailable: overloaded',
  });
  expect(project.tally).toHaveLength(3);
  expect((await project.run('--agent-command', agent)).code).toBe(0);
});

test('a refused key stops the run at once, and names the variable', async () => {
  const project = Project.of({
    tasks: makes('a', 'b'),
    files: { '.converge/project.yaml': 'ai: {command: "echo 401; exit 77", apiKey: "${MY_KEY}"}' },
  });
  project.env.MY_KEY = 'dummy-000000';
  expect(await project.run()).toMatchObject({
    code: 2,
    usage: { calls: 1 },
    reason: expect.stringMatching(/401.*MY_KEY/),
  });
});

test('usage adds up by attempt, task and run, and an unknown cost is not shown as zero', async () => {
  const project = Project.of({ tasks: { ...makes('a', 'b'), c: writes('c') } });
  const { usage, task } = await project.run(
    '--agent-command',
    scriptedAgent({ a: `${costs(0.25)}; [ $CONVERGE_TASK_ATTEMPT = 01 ] || ${MAKE}`, b: MAKE }),
  );
  expect(usage).toEqual({ calls: 3, inputTokens: 200, outputTokens: 20, usd: 0.5, partial: true });
  expect([task.a.usage.usd, task.b.usage.usd, task.c.usage]).toEqual([0.5, null, undefined]);
  expect((await project.json('inspect', 'a')).history.map((attempt) => attempt.usage.usd)).toEqual([0.25, 0.25]);
  expect((await project.baton('status')).stdout).toMatch(/cost \$0.50.*cost unknown.*220 tokens, at least \$0.50/s);
});

describe.each([
  ['in place', []],
  ['isolated', ['--isolated']],
])('%s', (_, flags) => {
  test.each([
    ['usd', 2, 10],
    ['tokens', 200, 1_000],
  ])('budget.%s pauses the run, does not reset, and resumes when raised', async (kind, low, high) => {
    const project = Project.of({
      tasks: makes('a', 'b', 'c'),
      files: { [POLICY]: `budget: {${kind}: ${low}}` },
    }).commit();
    const run = () => project.run(...flags, '--agent-command', scriptedAgent({ '*': `${costs(1)}; ${MAKE}` }));
    for (const _ of [1, 2]) {
      expect(await run()).toMatchObject({
        code: 3,
        reason: expect.stringContaining(`budget.${kind}`),
        statuses: { b: 'passed', c: 'waiting' },
      });
    }
    project.write({ [POLICY]: `budget: {${kind}: ${high}}` }).commit();
    expect((await run()).code).toBe(0);
    expect(project.tally).toEqual(['a', 'b', 'c']);
  });
});

test('budget.minutes counts scripts too', async () => {
  const project = Project.of({
    tasks: { a: script('true'), b: script('true') },
    files: { [POLICY]: 'budget: {minutes: 0.000001}' },
  });
  expect(await project.run()).toMatchObject({ code: 3, statuses: { a: 'passed', b: 'waiting' } });
});

test('parallel jobs get shares, so together they pass the budget by at most a call each', async () => {
  const project = Project.of({
    settings: { run: { ...PARALLEL.run, maxTaskAttempts: 9 } },
    tasks: makes(...'abcde'),
    files: { [POLICY]: 'budget: {usd: 3}' },
  }).commit();
  const { code, usage } = await project.run(
    '--isolated',
    '--agent-command',
    scriptedAgent({ '*': `${costs(1)}; echo draft > "$BATON_TASK_ID.draft"` }),
  );
  expect([code, usage.usd]).toEqual([3, 3]);

  project.write({ [POLICY]: 'budget: {usd: 50}' }).commit();
  await project.run('--isolated', '--select', 'a', '--agent-command', scriptedAgent({ a: MAKE }));
  expect(project.readOutside('prompt-work-a-02'), 'the work that was set aside is handed back').toContain('+draft');
});

test.each([
  ["an outage's retries", {}, 'exit 75'],
  ['the work after a plan', { plan: true }, 'echo A plan'],
])('the budget stops %s', async (_, front, action) => {
  const project = Project.of({
    tasks: { a: prompt('x', { outputs: ['a'], ...front }) },
    files: { [POLICY]: 'budget: {tokens: 50}\nlimits: {backoff-ms: 1}' },
  });
  expect(await project.run('--agent-command', `${costs(1)}; ${action}`)).toMatchObject({
    code: 3,
    usage: { calls: 1 },
  });
});
