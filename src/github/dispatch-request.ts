import { z } from 'zod';
import { parseJson } from '../core/journal/format.js';
import { UserError } from '../support/errors.js';

const text = z.string().min(1);

/**
 * The one input that a workflow is dispatched with. New fields need no change to anyone's workflow. An older Action
 * refuses a field that it does not know, unless the field is inside `review`, so send a new field only where needed.
 */
const dispatchRequestSchema = z
  .strictObject({
    playbook: text,
    spec: text,
    /** The project's folder, from the top of the repository. */
    directory: text,
    /** The source branch, and the commit to run. The commit defaults to the branch's tip. */
    branch: text,
    commit: text,
    vars: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]).transform(String)),
    select: z.array(text),
    fresh: z.boolean(),
    /** The handle of a checkpoint to continue from. */
    journal: text,
    /** The failed workflow run to fix. */
    fix: z.int(),
    /** The one task to try again. The comment that `id` names may go on with text for the agent. */
    retry: text,
    review: z.object({
      decision: z.enum(['approve', 'revise', 'reject']),
      feedback: z.string(),
      on: z.number(),
      by: text.optional(),
      /** A review on GitHub, whose text takes the place of `feedback`. */
      submitted: z.object({ pull: z.int(), id: z.int() }).optional(),
    }),
    /** Save what is finished, and end the run. */
    cancel: z.boolean(),
    /** Set when a push caused the request. A commit that has been run is then skipped. */
    automatic: z.boolean(),
    /** Set when a schedule caused the request. A run that has finished then starts over. */
    scheduled: z.boolean(),
    /** The concurrency group to wait in, behind the workflow run that is at work on the same run. */
    group: text,
    /** A request with the same id as the run's last request is a duplicate. */
    id: text,
  })
  .partial();

export type DispatchRequest = z.infer<typeof dispatchRequestSchema>;

/**
 * The id of a request that a commit caused: a person's on the run's branch, or one that withdrew work from its base. The
 * cause is in the id, so that an older Action takes the request as a plain start.
 */
export function idForCause(cause: 'commit' | 'withdrawal', commit: string, run: string): string {
  return `${cause} ${commit} on ${run}`;
}

export function causeOf({ id = '' }: DispatchRequest): { cause: string; commit: string } | undefined {
  const [, cause, commit] = /^(commit|withdrawal) ([0-9a-f]+) on /.exec(id) ?? [];
  return cause && commit ? { cause, commit } : undefined;
}

/** Takes JSON, or just a playbook's name, as a person would type it under "Run workflow". */
export function parseDispatchRequest(typed: string): DispatchRequest {
  if (!typed.trim().startsWith('{')) return { playbook: typed.trim() || undefined };
  const { data, error } = dispatchRequestSchema.safeParse(parseJson(typed));
  if (data) return data;
  const problems = error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
  throw new UserError(
    `The input "request" cannot be read (${problems.join('; ')}). Write a playbook's name, or JSON such as {"playbook": "docs", "fresh": true}. If the app sent it, upgrade Baton in this workflow.`,
  );
}
