import { type Field } from './field.js';
import type { AgentChoice, Task } from './model.js';
/** Who does a task. Several entries, or several providers in one, are a ladder that later attempts climb. */
export declare function readAgentChoices(owner: Field): AgentChoice[];
export declare function readAgentSettings(front: Field): Pick<Task, 'ai' | 'allowedTools' | 'plan' | 'materials'>;
/** A list, or one line such as `Read, Bash(git log:*)`. */
export declare function readTools(field: Field): string[] | undefined;
