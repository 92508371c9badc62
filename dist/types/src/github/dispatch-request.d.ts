import { z } from 'zod';
/**
 * The one input that a workflow is dispatched with. New fields need no change to anyone's workflow. An older Action
 * refuses a field that it does not know, unless the field is inside `review`, so send a new field only where needed.
 */
declare const dispatchRequestSchema: z.ZodObject<{
    playbook: z.ZodOptional<z.ZodString>;
    spec: z.ZodOptional<z.ZodString>;
    directory: z.ZodOptional<z.ZodString>;
    branch: z.ZodOptional<z.ZodString>;
    commit: z.ZodOptional<z.ZodString>;
    vars: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodPipe<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodBoolean]>, z.ZodTransform<string, string | number | boolean>>>>;
    select: z.ZodOptional<z.ZodArray<z.ZodString>>;
    fresh: z.ZodOptional<z.ZodBoolean>;
    journal: z.ZodOptional<z.ZodString>;
    fix: z.ZodOptional<z.ZodInt>;
    retry: z.ZodOptional<z.ZodString>;
    review: z.ZodOptional<z.ZodObject<{
        decision: z.ZodEnum<{
            revise: "revise";
            approve: "approve";
            reject: "reject";
        }>;
        feedback: z.ZodString;
        on: z.ZodNumber;
        by: z.ZodOptional<z.ZodString>;
        submitted: z.ZodOptional<z.ZodObject<{
            pull: z.ZodInt;
            id: z.ZodInt;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    cancel: z.ZodOptional<z.ZodBoolean>;
    automatic: z.ZodOptional<z.ZodBoolean>;
    scheduled: z.ZodOptional<z.ZodBoolean>;
    group: z.ZodOptional<z.ZodString>;
    id: z.ZodOptional<z.ZodString>;
}, z.core.$strict>;
export type DispatchRequest = z.infer<typeof dispatchRequestSchema>;
/**
 * The id of a request that a commit caused: a person's on the run's branch, or one that withdrew work from its base. The
 * cause is in the id, so that an older Action takes the request as a plain start.
 */
export declare function idForCause(cause: 'commit' | 'withdrawal', commit: string, run: string): string;
export declare function causeOf({ id }: DispatchRequest): {
    cause: string;
    commit: string;
} | undefined;
/** Takes JSON, or just a playbook's name, as a person would type it under "Run workflow". */
export declare function parseDispatchRequest(typed: string): DispatchRequest;
export {};
