import { compile } from '../../features/compile.js';
import { readLocalPolicy } from '../../policy/read-local.js';
import { renderMermaid } from '../../report/mermaid.js';
import { outline, renderOutline } from '../../report/outline.js';
import { locatePlaybook } from './locate-playbook.js';
import type { PlanOptions } from './options.js';
import { EXIT, type Output } from './output.js';

export async function plan(options: PlanOptions, output: Output): Promise<number> {
  if (options.ci ?? options.job ?? options.step ?? options.matrix)
    return (await import('./plan-ci.js')).planCi(options, output);
  const { root, name } = locatePlaybook(options);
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
