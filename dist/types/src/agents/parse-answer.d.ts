import { z } from 'zod';
/** Reads `done`, `continue` or `{"action": ...}`. Anything but a clear "done" or "halt" means continue. */
export declare function readVerdict(answer: string): {
    verdict: 'done' | 'continue';
    reasoning: string;
};
/**
 * The question in an answer: all from the first line that begins with `BLOCKED:`, outside any code block. Models put the
 * word in bold, in a list, in a heading or after an emoji, and also write "BLOCKED: none" to say that they are not.
 */
export declare function readQuestion(answer: string): string | undefined;
/** The `converge spawn` commands in a seed's answer. They must be in JSON, unless a script `printed` them as lines. */
export declare function readCommands(answer: string, printed: boolean): string[];
/**
 * The last JSON object in an answer that fits the schema. Agents wrap JSON in fences or prose, and may correct
 * themselves.
 */
export declare function findJson<Value>(answer: string, schema: z.ZodType<Value>): Value | undefined;
