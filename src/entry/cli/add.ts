import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { BACKUPS, type Change, planInstall } from '../../features/packs/install.js';
import { type Installed, readInstalled, writeInstalled } from '../../features/packs/record.js';
import { builtInPacks, fetchPack, isGitUrl, type Origin } from '../../features/packs/source.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { oneLine } from '../../report/style.js';
import { UserError } from '../../support/errors.js';
import { batonHome } from '../../support/own-process.js';
import type { AddOptions } from './options.js';
import { EXIT, type Output } from './output.js';

const REMARKS: Partial<Record<Change['action'], string>> = {
  keep: 'yours is kept',
  clash: "yours is kept, but the pack's differs; --force takes the pack's",
  replace: `yours is put aside in ${BACKUPS}`,
};

export async function add(options: AddOptions, output: Output): Promise<number> {
  const root = findProjectRoot(path.resolve(options.dir));
  const builtIn = path.join(batonHome(), 'packs');
  const installed = readInstalled(root);
  if (options.list) return list(builtIn, installed, output);
  if (!options.pack)
    throw new UserError('Name a pack, a folder or a git URL. "baton add --list" shows the built-in ones.');

  const warn = (message: string): void => output.complain(`warning: ${message}`);
  const { pack, origin } = await fetchPack(originOf(options.pack, options, root, builtIn, installed), {
    root,
    builtIn,
    warn,
  });
  const earlier = installed.get(pack.name);
  if (earlier && earlier.source !== origin.source && !options.force)
    throw new UserError(
      `A pack named ${pack.name} is installed from ${earlier.source}. To replace it with this one, add --force.`,
    );
  const changes = planInstall(root, pack, earlier?.files ?? {}, options.force ?? false);
  if (!options.dryRun) {
    for (const change of changes) change.apply?.();
    const files = Object.fromEntries(changes.flatMap(({ file, digest }) => (digest ? [[file, digest]] : [])));
    writeInstalled(root, installed.set(pack.name, { ...origin, files }));
  }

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
  if (status !== 0) output.complain(`The pack is installed, but its post-install script exited with ${status}.`);
  return status === 0 ? EXIT.passed : EXIT.failed;
}

/** The name of a pack that is installed stands for where it came from. */
function originOf(
  given: string,
  { ref, path: inside }: AddOptions,
  root: string,
  builtIn: string,
  installed: Map<string, Installed>,
): Origin {
  const known = installed.get(given);
  if (known) return { source: known.source, ref: ref ?? known.ref, path: inside ?? known.path };
  const [, source = given, hashed] = (!fs.existsSync(given) && /^(.+)#([^#]+)$/.exec(given)) || [];
  const isNamed = isGitUrl(source) || fs.readdirSync(builtIn).includes(source);
  const folder = path.relative(root, path.resolve(source));
  return {
    source: isNamed ? source : folder.startsWith('../') ? folder : `./${folder}`,
    ref: ref ?? hashed,
    path: inside,
  };
}

function list(builtIn: string, installed: Map<string, Installed>, output: Output): number {
  const own = builtInPacks(builtIn).map(({ name, description }) => ({
    name,
    description,
    installed: installed.has(name),
  }));
  const others = [...installed]
    .filter(([name]) => !own.some((pack) => pack.name === name))
    .map(([name, { source, commit }]) => ({
      name,
      description: `From ${source}${commit ? ` at ${commit.slice(0, 12)}` : ''}`,
      installed: true,
    }));
  const packs = [...own, ...others];
  output.result(
    { packs },
    packs
      .map((pack) => `${pack.installed ? '✓' : ' '} ${pack.name.padEnd(10)} ${oneLine(pack.description)}`)
      .join('\n'),
  );
  return EXIT.passed;
}
