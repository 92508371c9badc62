import { InvalidPlaybook } from '../../playbook/diagnostics.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import { UserError } from '../../support/errors.js';

export const HOLDOUT_FILE = 'holdout.yml';
export const SCENARIOS = 'scenarios';
export const MIRROR = 'specs';

/** The `holdout.yml` at the top of the private repository. */
export interface HoldoutSettings {
  /** The repository that is judged, as `owner/name`. */
  project?: string;
  /** `setup` runs in the holdout repository, and `build` in the project. */
  setup: string[];
  build: string[];
  /** A server, to be left running on `$PORT`. */
  start?: string;
  /** A glob of scenario files, and the command that runs the file named in `$SCENARIO`. */
  scenarios: string;
  command: string;
  timeoutMs: number;
}

export function readHoldoutSettings(root: string): HoldoutSettings {
  const files = new ProjectFiles(root);
  if (!files.isFile(HOLDOUT_FILE))
    throw new UserError(`${root} has no ${HOLDOUT_FILE}. Set it up with: baton init --holdout`);
  const yaml = files.yaml(HOLDOUT_FILE) ?? files.blank({ file: HOLDOUT_FILE, line: 1 });
  yaml.expectKeys(['project', 'setup', 'build', 'start', 'scenarios', 'command', 'timeout'], {}, 'error');
  const settings = {
    project: yaml.get('project').text()?.trim(),
    setup: yaml.get('setup').texts(),
    build: yaml.get('build').texts(),
    start: yaml.get('start').text(),
    scenarios: yaml.get('scenarios').text() ?? `${SCENARIOS}/**/*.test.*`,
    command: yaml.get('command').text() ?? 'node --test "$SCENARIO"',
    timeoutMs: yaml.get('timeout').duration() ?? 5 * 60_000,
  };
  if (files.findings.hasErrors) throw new InvalidPlaybook(files.findings.all);
  return settings;
}
