/** Whether a run has gained this task by itself, as a repair or a follow-up. No playbook holds such a task. */
export function isAddedTask(id: string): boolean {
  return /^baton-(?:repair|follow-up-\d+)$/.test(id);
}
