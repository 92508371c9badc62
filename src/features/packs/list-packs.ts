import { builtInFolder, builtInPacks } from './fetch-pack.js';
import { readInstalled } from './installed-packs.js';

/** The built-in packs, and then the project's other installed packs. */
export function listPacks(root: string): { name: string; description: string; installed: boolean }[] {
  const installed = readInstalled(root);
  const own = builtInPacks(builtInFolder()).map(({ name, description }) => ({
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
  return [...own, ...others];
}
