import path from 'node:path';
import { quote } from 'shell-quote';
import { nearest } from '../support/did-you-mean.js';
import { type MarkdownFile, shellOf } from './front-matter.js';
import type { Body, Handoff, Output, Task, Vars } from './model.js';
import { readAgentSettings } from './read-agent.js';
import { readChecks } from './read-checks.js';
import { readModes, SCRIPT_SEEDS } from './read-modes.js';
import { readScore } from './read-score.js';
import { readVerify, withRubrics } from './read-verify.js';
import { BATON_KEYS, HANDOFF, TASK } from './schemas.js';
import { asVars, readVars } from './vars.js';
import { type Field, type IgnoredKeys, ignoredKeys } from './yaml-field.js';
import { keysOf } from './yaml-schema.js';

const KEYS = [...keysOf(TASK), ...SCRIPT_SEEDS];
const IGNORED_KEYS: IgnoredKeys = {
  ...ignoredKeys(
    'needs',
    'requires',
    'context',
    'context-depth',
    'correction-budget',
    'diagnosis-hints',
    'auto-converge',
  ),
  ...ignoredKeys('materialization'),
  needs: 'To wait for other tasks, list them under depends_on.',
  executor: 'For a script, set "passthrough: true" and put it in the body.',
  blocking: 'A failed task always holds back its dependents.',
  'retry-full-body': 'Every retry gets the whole body.',
};

/** A typing mistake in one of these keys would silently leave a task unchecked or out of order. */
const IMPORTANT_KEYS = ['checks', 'outputs', 'inputs', 'depends_on', 'passthrough'];

const OUTPUT_NOTE = /\s+\((new|modified|deleted)\b[^()]*\)$/i;

/** Reads a task as written: its placeholders are unfilled and its edges unresolved. */
export function readTask(id: string, { front, body }: MarkdownFile): Task {
  const modes = readModes(front);
  const handoff = readHandoff(front.get('handoff', 'review'));
  front.get('on-fail').expectKeys(['reset']);

  const task: Task = {
    ...modes,
    id,
    alias: front.get('id').text()?.trim(),
    title: front.get('title', 'name').text()?.trim() || id,
    description: front.get('description').text()?.trim(),
    location: { file: front.location.file, line: 1 },
    dependsOn: front.get('depends_on', 'dependencies').texts(),
    needs: [],
    bodyFirst: false,
    body: { kind: 'none' },
    inputs: front.get('inputs').texts(),
    outputs: front.get('outputs').texts().map(readOutput),
    checks: readChecks(front, true),
    vars: { ...otherKeysAsVars(front), ...(front.get('vars').isList ? {} : readVars(front.get('vars'))) },
    tags: front.get('tags').texts(),
    skills: [...front.get('skills').texts(), ...front.get('skill').texts()],
    ...readAgentSettings(front),
    ...readBatonKeys(front.get('baton'), body),
    handoff,
    stub: readStub(front),
    resetOnFail: front.get('on-fail').get('reset').texts(),
  };
  const verify = withRubrics(task.verify, front.get('checks', 'tests'));
  if (task.score && (task.loop || task.spawning || task.gateway || verify))
    front
      .get('baton')
      .get('score')
      .error(
        'A task with a score has waves of its own, and cannot also loop, spawn, be a gateway or be judged by a model.',
        'Move that to a task of its own.',
      );
  return withArtifact({ ...task, verify, body: readBody(front, body, task) });
}

/** Reads the keys under `baton`. `verifies` is the default for `baton.verify`. */
export function readBatonKeys(
  own: Field,
  body: string,
  verifies = false,
): Pick<Task, 'always' | 'mustRunOnce' | 'keep' | 'final' | 'timeoutMs' | 'protect' | 'verify' | 'score'> {
  own.expectKeys(BATON_KEYS);
  const always = own.get('always').flag();
  return {
    always: always ?? false,
    mustRunOnce: always === false ? false : undefined,
    keep: own.get('keep').flag(),
    final: own.get('final').flag() ?? true,
    timeoutMs: own.get('timeout').duration(),
    protect: own.get('protect').texts(),
    verify: readVerify(own.get('verify'), body, verifies),
    score: readScore(own.get('score')),
  };
}

export function readOutput(written: string): Output {
  return {
    path: written.replace(OUTPUT_NOTE, ''),
    deleted: OUTPUT_NOTE.exec(written)?.[1]?.toLowerCase() === 'deleted',
  };
}

/** The file to be reviewed must exist before the review, so it becomes an output, or for a gateway an input. */
function withArtifact(task: Task): Task {
  const { handoff, gateway, inputs, outputs } = task;
  if (!handoff) return task;
  if (gateway) return { ...task, inputs: [...new Set([...inputs, handoff.artifact])] };
  const others = outputs.filter((output) => output.path !== handoff.artifact);
  return { ...task, outputs: [...others, { path: handoff.artifact, deleted: false }] };
}

function readBody(front: Field, text: string, task: Task): Body {
  const passthrough = front.get('passthrough');
  if (task.gateway) return { kind: 'none' };
  if (passthrough.flag()) {
    const script = shellOf(text);
    if (script !== undefined) return { kind: 'shell', script };
    if (text)
      passthrough.error(
        'The task is passthrough, but its body has no shell block.',
        'Put the script in a ```bash fence.',
      );
    return { kind: 'none' };
  }
  const prompt = text || front.get('prompt').text()?.trim() || '';
  const hasInstructions =
    prompt ||
    task.skills.length > 0 ||
    task.handoff?.generate ||
    task.score ||
    (task.description && task.outputs.length > 0);
  return hasInstructions ? { kind: 'agent', prompt } : { kind: 'none' };
}

function readHandoff(field: Field): Handoff | undefined {
  if (!field.isSet) return undefined;
  field.expectKeys(HANDOFF, ignoredKeys('skill'));
  const artifact = field.get('artifact').requiredText('Name the file that the reviewer reads.');
  if (artifact === undefined) return undefined;
  return {
    artifact,
    format: field.get('format').oneOf('md', 'html'),
    generate: field.get('generate', 'prompt').text(),
  };
}

function readStub(front: Field): string | undefined {
  front.get('stub').expectKeys(['cmd'], ignoredKeys('cleanup'));
  const script = front.get('cmd').text();
  const file = script && path.posix.join(path.posix.dirname(front.location.file), 'scripts', script);
  return front.get('stub').get('cmd').text() ?? (file && `python3 "$CONVERGE_WORKSPACE"/${quote([file])}`);
}

function otherKeysAsVars(front: Field): Vars {
  const others = front.entries().filter(([key]) => !KEYS.includes(key));
  for (const [key, field] of others) {
    const meant = field.isList || key.length > 8 ? nearest(key, IMPORTANT_KEYS) : undefined;
    if (Object.hasOwn(IGNORED_KEYS, key)) field.warn(`${field.name} has no effect.`, IGNORED_KEYS[key] ?? '');
    else if (meant)
      field.warn(`${field.name} is not a known key, so it only becomes a var.`, `Did you mean "${meant}"?`);
  }
  return asVars(others.filter(([key]) => !Object.hasOwn(IGNORED_KEYS, key)));
}
