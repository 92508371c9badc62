import type { AgentChoice, Task } from './model.js';
import { type Field } from './yaml-field.js';
/** The agents for a task, in the order in which its attempts try them: each provider with each of its models. */
export declare function readAgentChoices(owner: Field): AgentChoice[];
export declare function readAgentSettings(front: Field): Pick<Task, 'ai' | 'allowedTools' | 'plan' | 'materials'>;
/** A list, or one line such as `Read, Bash(git log:*)`. */
export declare function readTools(field: Field): string[] | undefined;
