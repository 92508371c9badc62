import { didYouMean } from '../support/did-you-mean.js';
import type { Output } from './model.js';
import { hasPlaceholder, placeholdersIn } from './placeholders.js';
import { lookUp } from './vars.js';

/** The project's folder, a folder above it, or a folder that the playbook itself is kept in. */
const ALWAYS_THERE = /^(?:\/|\.|\.\.(?:\/\.\.)*|\{\{projectDir\}\}|\.git|\.converge(?:\/playbooks)?(?:\/\*+)*)$/;
/** `*`, `**` and the like, which any file satisfies. */
const ANY_FILE = /^(?:\*{2,}\/)*\*+(?:\.\*)?$/;

/** Whether an output can be found wanting. An output that cannot says nothing about whether its task is done. */
export function isTestable({ path, deleted }: Output): boolean {
  return !hasPlaceholder(path) && (deleted || !holdsInAnyProject(path));
}

/** The outputs that will not be testable even when the vars in `toCome` have been given values. */
export function untestableOutputs(outputs: Output[], toCome: string[] = []): Output[] {
  const later = Object.fromEntries(toCome.map((name) => [name, name]));
  const isToCome = (name: string): boolean => lookUp(later, name) !== undefined;
  return outputs.filter(
    (output) => !isTestable(output) && !(hasPlaceholder(output.path) && placeholdersIn(output.path).every(isToCome)),
  );
}

/** Why an output is not testable, and the way out. `vars` are the names that have, or will get, a value. */
export function describeUntestable({ path }: Output, vars: string[]): { message: string; hint: string } {
  if (holdsInAnyProject(path)) {
    return {
      message: `The output ${path} is there in any project, so it proves nothing.`,
      hint: 'Name a file that the task writes, or add a check.',
    };
  }
  const known = [...vars, 'taskId', 'projectDir'];
  const name = placeholdersIn(path).find((each) => !known.includes(each)) ?? '';
  return {
    message: `The output ${path} holds a placeholder with no value, so it is not tested.`,
    hint: didYouMean(name, known, 'Give that var a value.'),
  };
}

function holdsInAnyProject(path: string): boolean {
  return ALWAYS_THERE.test(path) || ANY_FILE.test(path);
}
