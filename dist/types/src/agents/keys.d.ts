import type { Project, Provider } from '../playbook/model.js';
/** The variables that a provider's own settings read its key from. */
export declare function keyVariablesOf({ apiKey, env }: Provider): string[];
/** Every variable that may hold a model's key. */
export declare function allKeyVariables({ providers }: Project): string[];
/** The keys themselves, including any that the project file spells out. */
export declare function keyValues(project: Project, env: NodeJS.ProcessEnv): string[];
