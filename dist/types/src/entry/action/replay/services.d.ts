import type { Service } from '../../../core/journal/recipe.js';
export interface Docker {
    /** The name of the job's network, which is also the label of its containers. */
    network: string;
    env: NodeJS.ProcessEnv;
    pollMs?: number;
}
/** Starts a job's services as the runner does, and waits for those that have a health check. */
export declare function startServices(docker: Docker, services: Service[]): Promise<void>;
/** A hosted runner is thrown away, but on a self-hosted one the next job needs the ports. */
export declare function stopServices(docker: Docker): Promise<void>;
export declare function runArguments(network: string, { name, image, env, ports, options }: Service): string[];
/** The runner gives `options` to no shell. Only double quotes hold words together, and `\"` is a quote itself. */
export declare function splitOptions(options: string): string[];
