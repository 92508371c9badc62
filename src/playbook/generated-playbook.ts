import { InvalidPlaybook } from './diagnostics.js';
import type { Loaded } from './load.js';
import type { Playbook, Task } from './model.js';
import type { ProjectFiles } from './project-files.js';
import { readProject } from './read-project.js';
import { readRunSettings } from './read-run-settings.js';

// For playbooks that are compiled from something else, such as specs.

export function agentTask(given: Pick<Task, 'id' | 'title' | 'location' | 'body'> & Partial<Task>): Task {
  const lists = { dependsOn: [], needs: [], inputs: [], outputs: [], checks: [], tags: [], skills: [], ai: [] };
  // Checks that hold mean that there is nothing to do, as for a CI failure that does not recur.
  const flags = { bodyFirst: false, gateway: false, always: false, mustRunOnce: false, final: true };
  return { ...lists, ...flags, vars: {}, materials: [], protect: [], resetOnFail: [], ...given };
}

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
