import { z } from 'zod';
/** Reads `done`, `continue` or `{"action": ...}`. Whatever does not clearly say stop means go on. */
export declare function readVerdict(answer: string): {
    verdict: 'done' | 'continue';
    reasoning: string;
};
/** The command lines in a seed's answer. A script may simply print them; an agent's prose is never read as commands. */
export declare function readCommands(answer: string, printed: boolean): string[];
/** Agents put their JSON alone, in a fence or amid prose, and may think again. The last that fits is their answer. */
export declare function findJson<Value>(answer: string, schema: z.ZodType<Value>): Value | undefined;
