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
        number: z.ZodOptional<z.ZodNumber>;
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
    review: z.ZodCatch<z.ZodOptional<z.ZodObject<{
        id: z.ZodNumber;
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
/** This workflow run, and the event that started it. */
export interface WorkflowEvent extends z.infer<typeof payloadSchema> {
    name: string;
    runId: number;
    attempt: number;
    /** `owner/name` */
    repositoryName: string;
    serverUrl: string;
    apiUrl: string;
    /** The ref and the commit that the workflow runs on. */
    ref?: string;
    sha?: string;
    /** The branch or tag that the event happened on. For a pull request, its head branch. */
    branch?: string;
    isFork: boolean;
    /** The file name of the user's workflow, not of a reusable workflow that it calls. */
    workflow: string;
}
export declare function readEvent(): Promise<WorkflowEvent>;
export {};
