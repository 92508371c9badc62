import path from 'node:path';
import { z } from 'zod';
import { UserError } from '../../support/errors.js';

const side = z.object({ ref: z.string(), sha: z.string(), repo: z.object({ id: z.number() }).nullable() });
const optional = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);

const payloadSchema = z.object({
  repository: optional(z.object({ default_branch: z.string(), private: z.boolean().optional() })),
  before: optional(z.string()),
  deleted: optional(z.boolean()),
  action: optional(z.string()),
  pull_request: optional(z.object({ number: z.number().optional(), state: z.string(), head: side, base: side })),
  review: optional(z.object({ id: z.number() })),
  workflow_run: optional(z.object({ id: z.number() })),
  issue: optional(z.object({ number: z.number(), pull_request: z.object({}) })),
  comment: optional(
    z.object({
      id: z.number(),
      body: z.string(),
      created_at: z.string(),
      user: z.object({ login: z.string(), type: z.string() }),
    }),
  ),
});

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

export async function readEvent(): Promise<WorkflowEvent> {
  // The package parses the payload as it loads, so a static import would crash before any error could be reported.
  const { context } = await import('@actions/github').catch((error) => {
    if (!(error instanceof SyntaxError)) throw error;
    throw new UserError(`The event in GITHUB_EVENT_PATH is not JSON: ${error.message}. Re-run this job.`);
  });
  // The context has no ref name or workflow file, and its `repo` throws outside a runner.
  const { GITHUB_REF_NAME, GITHUB_WORKFLOW_REF = '', GITHUB_REPOSITORY = '' } = process.env;
  const { eventName: name = '', runId, runAttempt, serverUrl, apiUrl, ref, sha } = context;
  const payload = payloadSchema.safeParse(context.payload).data ?? {};
  const pull = payload.pull_request;
  return {
    ...payload,
    name,
    runId: runId || 0,
    attempt: runAttempt || 1,
    repositoryName: GITHUB_REPOSITORY,
    serverUrl,
    apiUrl,
    ref,
    sha,
    branch: pull?.head.ref ?? GITHUB_REF_NAME,
    // A pull request whose payload cannot be read counts as a fork's, which is the safe guess.
    isFork: name.startsWith('pull_request') && (!pull || pull.head.repo?.id !== pull.base.repo?.id),
    workflow: path.posix.basename(GITHUB_WORKFLOW_REF.replace(/@refs\/.*/, '')),
  };
}
