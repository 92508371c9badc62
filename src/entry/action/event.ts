import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { parseJson } from '../../core/journal/format.js';

const side = z.object({ ref: z.string(), sha: z.string(), repo: z.object({ id: z.number() }).nullable() });
const optional = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);

const payloadSchema = z.object({
  repository: optional(z.object({ default_branch: z.string(), private: z.boolean().optional() })),
  before: optional(z.string()),
  deleted: optional(z.boolean()),
  action: optional(z.string()),
  pull_request: optional(z.object({ state: z.string(), head: side, base: side })),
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

/** What started this workflow run. */
export interface WorkflowEvent extends z.infer<typeof payloadSchema> {
  name: string;
  /** The branch or tag that it happened on. */
  branch?: string;
  isFork: boolean;
  /** The file name of the workflow that a user wrote, not of a reusable one that it calls. */
  workflow: string;
}

export function readEvent(): WorkflowEvent {
  const { GITHUB_EVENT_NAME = '', GITHUB_EVENT_PATH = '', GITHUB_REF_NAME, GITHUB_WORKFLOW_REF = '' } = process.env;
  const text = fs.existsSync(GITHUB_EVENT_PATH) ? fs.readFileSync(GITHUB_EVENT_PATH, 'utf8') : '';
  const payload = payloadSchema.safeParse(parseJson(text)).data ?? {};
  const pull = payload.pull_request;
  return {
    ...payload,
    name: GITHUB_EVENT_NAME,
    branch: pull?.head.ref ?? GITHUB_REF_NAME,
    // A pull request that cannot be read is not taken for one of the repository's own.
    isFork: GITHUB_EVENT_NAME.startsWith('pull_request') && (!pull || pull.head.repo?.id !== pull.base.repo?.id),
    workflow: path.posix.basename(GITHUB_WORKFLOW_REF.replace(/@refs\/.*/, '')),
  };
}
