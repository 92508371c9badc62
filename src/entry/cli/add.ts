import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { addPack } from '../../features/packs/add-pack.js';
import { listPacks } from '../../features/packs/list-packs.js';
import { BACKUPS, type FileChange } from '../../features/packs/plan-install.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { oneLine } from '../../report/style.js';
import { UserError } from '../../support/errors.js';
import type { AddOptions } from './options.js';
import { EXIT, type Output } from './output.js';

const REMARKS: Partial<Record<FileChange['action'], string>> = {
  keep: 'yours is kept',
  clash: "yours is kept, but the pack's differs; --force takes the pack's",
  replace: `yours is put aside in ${BACKUPS}`,
};

export async function add(options: AddOptions, output: Output): Promise<number> {
  const root = findProjectRoot(path.resolve(options.dir));
  if (options.list) return list(root, output);
  if (!options.pack)
    throw new UserError('Name a pack, a folder or a git URL. "baton add --list" shows the built-in ones.');

  const warn = (message: string): void => output.printError(`warning: ${message}`);
  const { pack, origin, changes } = await addPack(root, options.pack, options, warn);

  const hasClash = changes.some(({ action }) => action === 'clash');
  const runsScript = pack.postInstall !== undefined && options.runScripts && !options.dryRun && !hasClash;
  const shown = changes.filter(({ action }) => action !== 'same');
  const lines = [
    `${pack.name}${origin.commit ? ` at ${origin.commit.slice(0, 12)}` : ''}: ${shown.length > 0 ? oneLine(pack.description) : 'up to date'}`,
    ...shown.map(
      ({ file, action }) => `  ${action.padEnd(7)} ${oneLine(file)}${REMARKS[action] ? `  (${REMARKS[action]})` : ''}`,
    ),
    pack.postInstall &&
      !runsScript &&
      `Its post-install script was not run. With --run-scripts, this is: ${oneLine(pack.postInstall)}`,
    options.dryRun && 'Nothing was written.',
  ];
  output.result(
    { name: pack.name, ...origin, changes: changes.map(({ file, action }) => ({ file, action })) },
    lines.filter(Boolean).join('\n'),
  );
  if (!runsScript) return hasClash ? EXIT.failed : EXIT.passed;

  const { status } = spawnSync('bash', ['-c', pack.postInstall ?? ''], {
    cwd: root,
    stdio: ['inherit', output.stream, 'inherit'],
  });
  if (status !== 0) output.printError(`The pack is installed, but its post-install script exited with ${status}.`);
  return status === 0 ? EXIT.passed : EXIT.failed;
}

function list(root: string, output: Output): number {
  const packs = listPacks(root);
  const lines = packs.map(
    (pack) => `${pack.installed ? '✓' : ' '} ${pack.name.padEnd(10)} ${oneLine(pack.description)}`,
  );
  output.result({ packs }, lines.join('\n'));
  return EXIT.passed;
}
