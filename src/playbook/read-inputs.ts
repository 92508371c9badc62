import { didYouMean } from '../support/did-you-mean.js';
import type { Vars } from './model.js';
import { INPUT } from './schemas.js';
import { lookUp, mergeVars } from './vars.js';
import type { Field } from './yaml-field.js';

export interface PlaybookInputs {
  defaults: Vars;
  given: Vars;
  key?: string;
  lacks: string[];
}

/** In an input's default, this stands for the command that runs the project's tests. */
const PROJECT_TEST = /\$\{project\.test\}/g;

/**
 * Combines the playbook's `inputs` with the given values. A value for an undeclared input is passed through. A default
 * that needs `testCommand`, when that finds none, leaves its input without a value.
 */
export function readInputs(
  playbook: Field,
  vars: Vars,
  required: boolean,
  testCommand?: () => string | undefined,
): PlaybookInputs {
  const inputs = playbook
    .get('inputs')
    .entries()
    .map(([name, field]) => {
      // A scalar is the input's description, not its default.
      if (field.isMap) field.expectKeys(INPUT);
      const isRequired = field.get('required').flag() ?? false;
      const fallback = field.get('default').text();
      if (!testCommand || !fallback?.match(PROJECT_TEST)) return { name, field, isRequired, fallback };
      const test = testCommand();
      return {
        name,
        field,
        isRequired,
        fallback: test && fallback.replace(PROJECT_TEST, () => test),
        lacksTest: !test,
      };
    });
  const defaults = Object.fromEntries(
    inputs.flatMap(({ name, fallback }) => (fallback === undefined ? [] : [[name, fallback]])),
  );
  const written = mergeVars(defaults, vars);
  const expand = (values: Vars): Vars =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        value.replace(/\$\{([\w-]+)\}/g, (reference, other: string) =>
          Object.hasOwn(written, other) && other !== name ? (written[other] ?? '') : reference,
        ),
      ]),
    );

  const lacking = inputs.filter(
    ({ name, isRequired, lacksTest }) => (isRequired || lacksTest) && !lookUp(written, name),
  );
  for (const { name, field, lacksTest } of required ? lacking : []) {
    if (lacksTest)
      field.error(
        `The input "${name}" needs the project's test command, and none was found.`,
        `Put it under specs.checks in .github/baton.yml, or pass --var ${name}=<command>.`,
      );
    else
      field.error(
        `The input "${name}" is required, and has no value.`,
        `Pass --var ${name}=<value>, or "vars" in the Action.`,
      );
  }

  const names = inputs.map(({ name }) => name);
  const keyName = playbook.get('key').text() ?? inputs.find(({ isRequired }) => isRequired)?.name;
  if (keyName !== undefined && !names.includes(keyName)) {
    playbook
      .get('key')
      .warn(`"key" names ${keyName}, which is not under "inputs".`, didYouMean(keyName, names, 'Declare it there.'));
  }
  return {
    defaults: expand(defaults),
    given: expand(vars),
    lacks: lacking.map(({ name }) => name),
    key: (keyName && lookUp(expand(written), keyName)) || undefined,
  };
}
