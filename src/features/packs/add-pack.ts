import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../support/errors.js';
import type { PackOrigin } from './fetch-pack.js';
import { builtInFolder, fetchPack, isGitUrl } from './fetch-pack.js';
import type { InstalledPack } from './installed-packs.js';
import { readInstalled, writeInstalled } from './installed-packs.js';
import type { FileChange } from './plan-install.js';
import { planInstall } from './plan-install.js';
import type { Pack } from './read-pack.js';

export interface AddPackOptions {
  ref?: string;
  /** The pack's folder inside its source. */
  path?: string;
  dryRun?: boolean;
  force?: boolean;
}

/** Installs or updates a pack, and records it. `given` is a name, a folder or a git URL. It runs no script. */
export async function addPack(
  root: string,
  given: string,
  options: AddPackOptions,
  warn: (message: string) => void,
): Promise<{ pack: Pack; origin: PackOrigin; changes: FileChange[] }> {
  const builtIn = builtInFolder();
  const installed = readInstalled(root);
  const { pack, origin } = await fetchPack(originOf(given, options, root, builtIn, installed), {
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
  return { pack, origin, changes };
}

/** The name of an installed pack stands for the source that it was installed from. */
function originOf(
  given: string,
  { ref, path: inside }: AddPackOptions,
  root: string,
  builtIn: string,
  installed: Map<string, InstalledPack>,
): PackOrigin {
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
