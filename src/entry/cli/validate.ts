import { validatePlaybook } from '../../features/validate.js';
import { isError } from '../../playbook/diagnostics.js';
import { mark, oneLine } from '../../report/style.js';
import { plural } from '../../support/text.js';
import { locatePlaybook } from './locate-playbook.js';
import type { CommonOptions } from './options.js';
import { EXIT, type Output } from './output.js';

export function validate(options: CommonOptions, output: Output): number {
  const { root, name } = locatePlaybook(options);
  const { playbook, diagnostics } = validatePlaybook(root, name, options.var ?? {});
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  const counts = [
    errors > 0 ? plural(errors, 'error') : plural(playbook?.tasks.length ?? 0, 'task'),
    warnings > 0 && plural(warnings, 'warning'),
  ];
  const verdict = `${mark(output.colors, errors > 0 ? 'failed' : 'passed')} ${oneLine(name)} is ${errors > 0 ? 'not valid' : 'valid'}`;
  output.diagnostics(diagnostics);
  output.result(
    { playbook: name, valid: errors === 0, diagnostics },
    `${verdict}: ${counts.filter(Boolean).join(', ')}`,
  );
  return errors > 0 ? EXIT.badInput : EXIT.passed;
}
