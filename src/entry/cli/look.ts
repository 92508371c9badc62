import fs from 'node:fs';
import path from 'node:path';
import { isPresent } from '../../engine/task/inputs-and-outputs.js';
import { compile, nameOf } from '../../features/compile.js';
import { lintPlaybook } from '../../features/lint/lint-playbook.js';
import { nameOfSpecs } from '../../features/specs/load.js';
import { type Diagnostic, InvalidPlaybook, isError } from '../../playbook/diagnostics.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { parsePolicy } from '../../policy/policy.js';
import { readLocalPolicy } from '../../policy/read-local.js';
import { renderMermaid } from '../../report/mermaid.js';
import { outline, renderOutline } from '../../report/outline.js';
import { mark, oneLine } from '../../report/style.js';
import { UserError } from '../../support/errors.js';
import { plural } from '../../support/text.js';
import type { CommonOptions, PlanOptions } from './options.js';
import { EXIT, type Output } from './output.js';

/** The commands that read a playbook and run nothing. */

export function locate({ dir, playbook, spec }: CommonOptions): { root: string; name: string } {
  const root = findProjectRoot(path.resolve(dir));
  if (spec === undefined) return { root, name: nameOf(root, playbook) };
  if (playbook !== undefined) throw new UserError('Name a playbook or --spec, not both.');
  const found = [dir, '.', root].map((from) => path.resolve(from, spec)).find((each) => fs.existsSync(each));
  const inProject = found && path.relative(root, path.join(fs.realpathSync(path.dirname(found)), path.basename(found)));
  return { root, name: nameOfSpecs(root, inProject ?? spec) };
}

export function validate(options: CommonOptions, output: Output): number {
  const { root, name } = locate(options);
  const diagnostics: Diagnostic[] = [];
  const collect = <Loaded extends { warnings: Diagnostic[] }>(load: () => Loaded): Loaded | undefined => {
    try {
      const loaded = load();
      for (const warning of loaded.warnings) diagnostics.push(warning);
      return loaded;
    } catch (error) {
      if (!(error instanceof InvalidPlaybook)) throw error;
      for (const diagnostic of error.diagnostics) diagnostics.push(diagnostic);
      return undefined;
    }
  };
  const { policy } = collect(() => readLocalPolicy(root)) ?? parsePolicy();
  const playbook = collect(() =>
    compile(root, { playbook: name, vars: options.var ?? {} }, policy, 'validate'),
  )?.playbook;

  for (const weakness of playbook ? lintPlaybook(playbook, (pattern) => isPresent(root, pattern)) : [])
    diagnostics.push(weakness);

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

export function plan(options: PlanOptions, output: Output): number {
  const { root, name } = locate(options);
  const { playbook, warnings } = compile(
    root,
    { playbook: name, vars: options.var ?? {} },
    readLocalPolicy(root).policy,
    'preview',
  );
  output.diagnostics(warnings);
  const planned = outline(playbook);
  const mermaid = options.mermaid ? renderMermaid(planned.tasks) : undefined;
  output.result({ ...planned, mermaid }, mermaid ?? renderOutline(planned, output.colors));
  return EXIT.passed;
}
