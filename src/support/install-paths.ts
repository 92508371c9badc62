import fs from 'node:fs';
import path from 'node:path';

/** The folder that holds `dist/`, found from the bundle that is running. */
export function batonHome(bundle = process.argv[1] ?? ''): string {
  return path.resolve(fs.realpathSync(bundle), '../../..');
}

export function convergeBin(home = batonHome()): string {
  return [home, 'dist', 'converge', 'index.js'].join(path.sep);
}
