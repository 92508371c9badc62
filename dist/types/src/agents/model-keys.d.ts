import type { Project, Provider } from '../playbook/model.js';
/** The variables that a provider's own settings read its key from. */
export declare function keyVariablesOf({ apiKey, env }: Provider): string[];
/** Every variable that may hold a model's key. */
export declare function allKeyVariables({ providers }: Project): string[];
/** The values of all model keys, including any that are written literally in the project file. */
export declare function keyValues(project: Project, env: NodeJS.ProcessEnv): string[];
