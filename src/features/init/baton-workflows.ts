import type { ProjectFiles } from '../../playbook/project-files.js';
import type { Field } from '../../playbook/yaml-field.js';

// Recognises the workflows that run Baton.

export const REUSABLE = /\/\.github\/workflows\/(?:baton-)?playbook\.yml(?:@|$)/;

export function workflowFiles(files: ProjectFiles): string[] {
  return files.list('.github/workflows').filter((file) => /\.ya?ml$/.test(file) && files.isFile(file));
}

/** The step that uses the Action itself. */
export function batonStepOf(job: Field): Field | undefined {
  return job
    .get('steps')
    .items()
    .find((step) => /(?:^|\/)baton(?:@|$)/.test(step.get('uses').text() ?? ''));
}

export function isBatonJob(job: Field): boolean {
  return REUSABLE.test(job.get('uses').text() ?? '') || batonStepOf(job) !== undefined;
}
