import fs from 'node:fs';
import { detectProject } from '../../features/init/detect-project.js';
import { checkChoices, interview } from '../../features/init/interview.js';
import { writeMissingFiles } from '../../features/init/write-files.js';
import { oneLine } from '../../report/style.js';
import { UserError } from '../../support/errors.js';
import type { InitOptions } from './options.js';
import { EXIT, type Output } from './output.js';
import { withQuestions } from './questions.js';

export async function init(options: InitOptions, output: Output): Promise<number> {
  checkChoices(options);
  if (!fs.statSync(options.dir, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`There is no folder ${options.dir}. Create it first.`);
  const root = fs.realpathSync(options.dir);
  const found = await detectProject(root, process.env);

  const setup = await withQuestions(output, options.yes ?? false, (ask) => interview(root, found, options, ask));
  const { folder, steps, notes = [] } = setup;
  const { written, kept, differing } = writeMissingFiles(setup);

  const lines = [
    ...notes.map(oneLine),
    `${notes.length > 0 ? '\n' : ''}In ${folder}:`,
    ...written.map((file) => `  ${output.colors.green('wrote')} ${file}`),
    ...kept.map(
      (file) =>
        `  ${output.colors.dim('kept ')} ${file}${differing.includes(file) ? '  (not what init would write, so the steps below may not fit it)' : ''}`,
    ),
    '\nLeft to do:',
    ...steps.flatMap(([comment, ...commands]) => [output.colors.dim(`\n# ${comment}`), ...commands]),
  ];
  output.result({ folder, written, kept, steps, notes }, lines.join('\n'));
  return EXIT.passed;
}
