/** Whether a run has gained this task by itself, as a repair or a follow-up. No playbook holds such a task. */
export function isAddedTask(id: string): boolean {
  return /^baton-(?:repair|follow-up-\d+)$/.test(id);
}

export function followUpId(number: number): string {
  return `baton-follow-up-${number}`;
}

/** Which of a run's follow-ups has this id, from 1. */
export function followUpNumber(id: string): number | undefined {
  const [, number] = /^baton-follow-up-(\d+)$/.exec(id) ?? [];
  return number === undefined ? undefined : Number(number);
}
