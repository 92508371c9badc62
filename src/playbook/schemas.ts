import { z } from 'zod';
import { byName, choice, closed, duration, either, flag, integer, list, mapping, number, text } from './yaml-schema.js';

// The keys of playbook.yml and TASK.md. The readers take their known keys from here, and schemas/ is generated from here.

const ANY_LIST = z.unknown().meta({ type: ['array'] });
const ANY_MAPPING = z.object({});

export const CHECK = mapping('A shell command that must exit 0.', {
  id: text('Its name in reports.'),
  cmd: text('It runs in bash, at the project root.'),
  description: text('What it proves.'),
  timeoutMs: duration('Default 10m.'),
  type: text('"ai" for a check that a model judges.'),
});

export const RUBRIC = closed('A check that a model judges.', {
  id: CHECK.out.shape.id,
  type: z.literal('ai'),
  description: CHECK.out.shape.description,
  rubric: text('What the judge is to look for.'),
  check: text('Another name for rubric.'),
  threshold: number('The least score that passes, such as 0.8, 8 or 80.', 0),
});

export const AGENT = mapping('Who does the work.', {
  provider: list('A provider of the project file, or several, which later attempts try in order.'),
  model: list('As the CLI names it.'),
  timeoutMs: duration('For one call.'),
  allowedTools: list('Another name for allowed-tools.'),
});
const ai = list('Who does the work. Later attempts try the next in a list.', either<unknown>('', text(''), AGENT));
const agent = list('Short for ai.provider.');

export const SCORE = closed('A number to improve, wave by wave.', {
  cmd: text('The last line that it prints must hold one number.'),
  command: text('Another name for cmd.'),
  direction: text('max or min.'),
  target: text('The task passes on reaching it.'),
  waves: integer('The most waves. Default 10.'),
  plateau: integer('The most waves in a row with no gain. Default 3.'),
  candidates: integer('How many jobs try each wave.'),
});

export const VERIFY = closed('', { criteria: list("By default, the body's acceptance criteria."), ai, agent });

export const BATON_KEYS = closed("Baton's own keys.", {
  always: flag("Run the body even if the checks hold. False opts out of the policy's tasks.always."),
  keep: flag('Once passed, stay passed through edits and new vars, until the tasks after it have passed.'),
  final: flag('False if the outputs and checks need not hold at the end.'),
  timeout: duration('For the body and each check.'),
  protect: list('More globs that agents may not change.'),
  verify: either<unknown>('Have a fresh agent judge criteria.', flag(''), ANY_LIST, VERIFY),
  score: SCORE,
});

export const HANDOFF = mapping('Once its checks pass, the task waits for a review.', {
  artifact: text('The file that the reviewer reads.'),
  format: choice('', 'md', 'html'),
  generate: text('What the agent is to put in it.'),
  prompt: text('Another name for generate.'),
});

const condition = either<unknown>('', text(''), CHECK);
export const LOOP = mapping('', {
  prompt: text('Asks the agent whether the loop is done.'),
  cmd: text('Ends the loop by printing "done".'),
  max_waves: integer('Default 10.'),
  halt_when: list('Ends the loop when all of these pass.', condition),
  wave_check: either<unknown>('Exit 0 ends the loop, and 2 gives up.', condition),
});

export const SPAWN = closed('Makes the task a spawner.', {
  template: text('For manifest rows that name none.'),
  min_children: integer('', 0),
  max_children: integer('', 0),
  apply: choice('When the manifest is applied.', 'auto', 'manual'),
});

export const CHILD = mapping('', {
  id: text(''),
  template: text('A folder under templates/.'),
  vars: byName(''),
  depends_on: list(''),
  inherit_vars: flag(''),
});

const checks = list('What proves it done.', CHECK);
const shared = {
  title: text('For people and prompts.'),
  description: text('For people and prompts.'),
  prompt: text('In place of the body.'),
  inputs: list('Paths or globs that must exist first. They also order tasks.'),
  outputs: list('Paths or globs that must exist afterwards. "path (deleted)" must not.'),
  checks,
  skill: list('Another name for skills.'),
  agent,
  ai,
  vars: either<unknown>('Values for {{name}} and $CONVERGE_VAR_NAME.', byName(''), ANY_LIST),
  tags: list('For selection, hooks and tag: references.'),
};
const dependsOn = list('The tasks that it waits for.');

export const TASK = mapping('The front matter of a TASK.md. Any other key is a var.', {
  ...shared,
  id: text('Another name for references.'),
  name: text('Another name for title.'),
  passthrough: flag("Run the body's shell fences, and no agent."),
  checks: list('What proves it done.', either<unknown>('', CHECK, RUBRIC)),
  tests: list('Another name for checks.', CHECK),
  depends_on: dependsOn,
  dependencies: list('Another name for depends_on.'),
  'on-fail': mapping('', { reset: list("Tasks to do again between this one's attempts.") }),
  skills: list('Skills to put in the prompt.'),
  handoff: HANDOFF,
  review: HANDOFF,
  stub: mapping('', { cmd: text('What "run --stub" runs in place of the body.') }),
  cmd: text("A Python stub in the task's scripts/."),
  'allowed-tools': list("In Claude Code's names."),
  plan: either<unknown>('The agent plans first.', flag(''), ANY_MAPPING),
  planning: either<unknown>('Another name for plan.', flag(''), ANY_MAPPING),
  materials: list("Files beside the task's own, to copy for each attempt."),
  mode: choice('', 'task', 'leaf', 'spawner', 'converger', 'gateway'),
  converge: either<unknown>('Repeats the body in waves.', text(''), LOOP),
  spawn: SPAWN,
  spawns: list('Children to spawn.', CHILD),
  seed: mapping('The agent spawns the children.', { mode: z.literal('cli') }),
  baton: BATON_KEYS,
});

export const INLINE_KEYS = Object.keys(shared);
export const TASK_ENTRY = mapping("Its keys replace those of the task's file.", {
  path: text('A folder under tasks/.'),
  id: text('Another name for path.'),
  name: text('Another name for path.'),
  file: text("The task's file, from the playbook's folder."),
  depends_on: dependsOn,
  ...shared,
});

export const STALL = mapping('', {
  maxConsecutive: integer('Waves without progress that fail a loop. Default 2.', 0),
  backoffMs: integer('The pause after one.', 0),
});

export const RUN = mapping('', {
  maxTaskAttempts: integer('Runs of a body before its task fails. Default 3.'),
  maxDuration: duration('After this long in bodies and checks, the run pauses.'),
  workers: integer('Tasks at once. Above 1, siblings are not chained.'),
  stall: STALL,
});

export const INPUT = mapping('', { description: text(''), required: flag(''), default: text(''), type: text('') });

export const HOOK = mapping('', {
  id: text(''),
  on: text('task:start, task:complete or task:fail.'),
  fn: mapping('', { shell: text(''), builtin: choice('', 'git-commit', 'pr-create'), config: byName('') }),
  tags: list(''),
  taskIds: list(''),
  filter: mapping('', { tags: list(''), taskIds: list('') }),
  blocking: flag('Its failure fails the task.'),
});

export const PLAYBOOK = mapping('A playbook.yml.', {
  name: text(''),
  description: text('Its first sentence titles the pull request.'),
  tasks: list('Which tasks run, and in what order. By default, all.', either<unknown>('', text(''), TASK_ENTRY)),
  run: RUN,
  goals: list(
    'Their checks must pass on the final tree.',
    mapping('', { id: text(''), description: text(''), checks, depends_on: list('') }),
  ),
  checks: list('Run on the final tree.', CHECK),
  inputs: byName('Given with --var.', either<unknown>('', text('Its description.'), INPUT)),
  key: text('The input that tells runs apart.'),
  hooks: list('', HOOK),
  variables: byName('Default vars for every task.'),
});
