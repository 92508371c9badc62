import fs from 'node:fs';
import path from 'node:path';
import YAML from 'yaml';
import { UserError } from '../../support/errors.js';
import { walk } from '../../workspace/walk.js';
import { VENDORED_WORKFLOW } from './workflow-files.js';

export const VENDORED = '.github/baton';

/** A copy of the Action and of one reusable workflow, so that a repository needs no fork. `home` is Baton's own folder. */
export function vendoredFiles(home: string, workflow: keyof typeof VENDORED_WORKFLOW): Record<string, string | Buffer> {
  const bundles = ['action', 'cli', 'converge'].flatMap((name) =>
    [...walk(path.join(home, 'dist', name), () => true)].map((file) => `dist/${name}/${file}`),
  );
  const copies = ['action.yml', 'LICENSE', ...bundles].map((file) => [
    `${VENDORED}/${file}`,
    fs.readFileSync(path.join(home, file)),
  ]);
  return {
    ...Object.fromEntries(copies),
    // Most projects ignore any folder that is called dist.
    [`${VENDORED}/.gitignore`]: '!*\n',
    [`${VENDORED}/.gitattributes`]: '* linguist-vendored -diff -text\n',
    [`.github/workflows/${VENDORED_WORKFLOW[workflow]}`]: readWorkflow(home, workflow)
      .replace(
        /^#.*/,
        '# Copied by "baton init --vendor". To upgrade, delete this file and .github/baton, and run that again.',
      )
      .replaceAll('sparse-checkout: dist', `sparse-checkout: ${VENDORED}`)
      .replace(/uses: \.\/(?:baton|\.git\/baton-action)$/gm, `$&/${VENDORED}`),
  };
}

/** The secrets that the reusable workflow takes by name. */
export function secretsOf(home: string): string[] {
  return Object.keys(YAML.parse(readWorkflow(home, 'playbook')).on.workflow_call.secrets);
}

function readWorkflow(home: string, name: string): string {
  const file = path.join(home, `.github/workflows/${name}.yml`);
  if (fs.existsSync(file)) return fs.readFileSync(file, 'utf8');
  throw new UserError(`${file} is missing, as in a vendored copy of Baton. Run init from a full installation.`);
}
