import path from 'node:path';
import YAML from 'yaml';
import { InvalidPlaybook } from '../../playbook/diagnostics.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import { readVars } from '../../playbook/vars.js';
import { replaceFile } from '../../support/files.js';
import type { PackOrigin } from './fetch-pack.js';

const RECORD = '.converge/packs.yml';

export interface InstalledPack extends PackOrigin {
  /** The digest of each file as it was installed, which tells a user's edit from a change in the pack. */
  files: Record<string, string>;
}

export function readInstalled(root: string): Map<string, InstalledPack> {
  const files = new ProjectFiles(root);
  const entries = (files.has(RECORD) ? files.yaml(RECORD) : undefined)?.entries() ?? [];
  const installed = entries.map(([name, field]): [string, InstalledPack] => {
    const [source = name, ref, inside, commit] = ['source', 'ref', 'path', 'commit'].map((key) =>
      field.get(key).text(),
    );
    return [name, { source, ref, path: inside, commit, files: readVars(field.get('files')) }];
  });
  if (files.findings.hasErrors) throw new InvalidPlaybook(files.findings.all);
  return new Map(installed);
}

export function writeInstalled(root: string, installed: Map<string, InstalledPack>): void {
  replaceFile(path.join(root, RECORD), `# Written by "baton add".\n${YAML.stringify(Object.fromEntries(installed))}`);
}
