import { InvalidPlaybook } from './diagnostics.js';
import type { Loaded } from './load.js';
import type { Playbook } from './model.js';
import type { ProjectFiles } from './project-files.js';
import { readProject } from './read-project.js';
import { readRunSettings } from './read-run-settings.js';

// For playbooks that are compiled from something else, such as specs.

/** Fills in a playbook's defaults. Throws `InvalidPlaybook` if a file that was read through `files` has an error. */
export function generatedPlaybook(
  files: ProjectFiles,
  given: Pick<Playbook, 'name' | 'dir' | 'file' | 'tasks'> & Partial<Playbook>,
): Loaded {
  const playbook: Playbook = {
    project: readProject(files).project,
    run: readRunSettings(files.blank({ file: given.file, line: 1 })),
    publishing: { labels: [], draft: true },
    ...{ vars: {}, checks: [], goals: [], hooks: [], scripts: [], sources: [] },
    ...{ templates: new Map(), skills: new Map(), supportDigests: new Map() },
    ...given,
  };
  if (files.findings.hasErrors) throw new InvalidPlaybook(files.findings.all);
  return { playbook, warnings: files.findings.all };
}
