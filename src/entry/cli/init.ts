import fs from 'node:fs';
import path from 'node:path';
import { survey } from '../../features/init/detect-project.js';
import { VENDORED } from '../../features/init/vendor.js';
import { UserError } from '../../support/errors.js';
import { tryRead } from '../../support/files.js';
import { withQuestions } from './ask.js';
import { ACTION, interview } from './interview.js';
import type { InitOptions } from './options.js';
import { EXIT, type Output } from './output.js';

export async function init(options: InitOptions, output: Output): Promise<number> {
  if (options.action && options.vendor) throw new UserError('Give --action or --vendor, not both.');
  if (options.action && !ACTION.test(options.action))
    throw new UserError('Write --action as owner/repo@ref, such as me/baton@main.');
  if (!fs.statSync(options.dir, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`There is no folder ${options.dir}. Create it first.`);
  const root = fs.realpathSync(options.dir);
  const found = await survey(root, process.env);

  const { folder, files, steps } = await withQuestions(output, options.yes ?? false, (ask) =>
    interview(root, found, options, ask),
  );

  const isThere = (file: string): boolean =>
    fs.lstatSync(path.join(folder, file), { throwIfNoEntry: false }) !== undefined;
  // Half of one version and half of another would not run.
  const hasCopy = isThere(`${VENDORED}/action.yml`);
  const written = Object.keys(files).filter((file) => !isThere(file) && !(hasCopy && file.startsWith(`${VENDORED}/`)));
  for (const file of written.toReversed()) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), files[file] ?? '', { flag: 'wx' });
  }

  const shown = (list: string[]): string[] => [
    ...new Set(list.map((file) => (file.startsWith(`${VENDORED}/`) ? `${VENDORED}/` : file))),
  ];
  const kept = Object.keys(files).filter((file) => !written.includes(file));
  const differs = (file: string): boolean =>
    file in files && tryRead(() => fs.readFileSync(path.join(folder, file), 'utf8')) !== files[file];
  const lines = [
    `In ${folder}:`,
    ...shown(written).map((file) => `  ${output.colors.green('wrote')} ${file}`),
    ...shown(kept).map(
      (file) =>
        `  ${output.colors.dim('kept ')} ${file}${differs(file) ? '  (not what init would write, so the steps below may not fit it)' : ''}`,
    ),
    '\nLeft to do:',
    ...steps.flatMap(([comment, ...commands]) => [output.colors.dim(`\n# ${comment}`), ...commands]),
  ];
  output.result({ folder, written: shown(written), kept: shown(kept), steps }, lines.join('\n'));
  return EXIT.passed;
}
