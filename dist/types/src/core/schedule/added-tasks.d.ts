/** Whether a run has gained this task by itself, as a repair or a follow-up. No playbook holds such a task. */
export declare function isAddedTask(id: string): boolean;
export declare function followUpId(number: number): string;
/** Which of a run's follow-ups has this id, from 1. */
export declare function followUpNumber(id: string): number | undefined;
