import { z } from 'zod';
declare const payloadSchema: z.ZodObject<{
    repository: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        default_branch: z.ZodString;
        private: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>>;
    before: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    deleted: z.ZodCatch<z.ZodOptional<z.ZodBoolean>>;
    action: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    pull_request: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        state: z.ZodString;
        head: z.ZodObject<{
            ref: z.ZodString;
            sha: z.ZodString;
            repo: z.ZodNullable<z.ZodObject<{
                id: z.ZodNumber;
            }, z.core.$strip>>;
        }, z.core.$strip>;
        base: z.ZodObject<{
            ref: z.ZodString;
            sha: z.ZodString;
            repo: z.ZodNullable<z.ZodObject<{
                id: z.ZodNumber;
            }, z.core.$strip>>;
        }, z.core.$strip>;
    }, z.core.$strip>>>;
    workflow_run: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        id: z.ZodNumber;
    }, z.core.$strip>>>;
    issue: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        number: z.ZodNumber;
        pull_request: z.ZodObject<{}, z.core.$strip>;
    }, z.core.$strip>>>;
    comment: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        id: z.ZodNumber;
        body: z.ZodString;
        created_at: z.ZodString;
        user: z.ZodObject<{
            login: z.ZodString;
            type: z.ZodString;
        }, z.core.$strip>;
    }, z.core.$strip>>>;
}, z.core.$strip>;
/** What started this workflow run. */
export interface WorkflowEvent extends z.infer<typeof payloadSchema> {
    name: string;
    /** The branch or tag that it happened on. */
    branch?: string;
    isFork: boolean;
    /** The file name of the workflow that a user wrote, not of a reusable one that it calls. */
    workflow: string;
}
export declare function readEvent(): WorkflowEvent;
export {};
