import { z } from 'zod';
/** The one input that a workflow is dispatched with. New fields need no change to anyone's workflow. */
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
    }, z.core.$strip>>;
    cancel: z.ZodOptional<z.ZodBoolean>;
    automatic: z.ZodOptional<z.ZodBoolean>;
    id: z.ZodOptional<z.ZodString>;
}, z.core.$strict>;
export type DispatchRequest = z.infer<typeof dispatchRequestSchema>;
/** Takes JSON, or just a playbook's name, as a person would type it under "Run workflow". */
export declare function parseDispatchRequest(typed: string): DispatchRequest;
export {};
