import { z } from 'zod';
import { parseJson } from '../core/journal/format.js';
import { UserError } from '../support/errors.js';

const text = z.string().min(1);

/** The one input that a workflow is dispatched with. New fields need no change to anyone's workflow. */
const dispatchRequestSchema = z
  .strictObject({
    playbook: text,
    spec: text,
    /** The project's folder, from the top of the repository. */
    directory: text,
    /** The source branch, and a commit of it. By default, its tip. */
    branch: text,
    commit: text,
    vars: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]).transform(String)),
    select: z.array(text),
    fresh: z.boolean(),
    /** Go on from this checkpoint, as it was. */
    journal: text,
    /** The failed workflow run to fix. */
    fix: z.int(),
    /** The one task to try again. */
    retry: text,
    review: z.object({ decision: z.enum(['approve', 'revise', 'reject']), feedback: z.string(), on: z.number() }),
    /** Save what is finished, and end the run. */
    cancel: z.boolean(),
    /** No person asked for it, so it does not try a commit that has been tried. */
    automatic: z.boolean(),
    /** A request with the id of the one before it is a duplicate. */
    id: text,
  })
  .partial();

export type DispatchRequest = z.infer<typeof dispatchRequestSchema>;

/** JSON, or for someone at the "Run workflow" button, just a playbook's name. */
export function parseDispatchRequest(typed: string): DispatchRequest {
  if (!typed.trim().startsWith('{')) return { playbook: typed.trim() || undefined };
  const { data, error } = dispatchRequestSchema.safeParse(parseJson(typed));
  if (data) return data;
  const problems = error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
  throw new UserError(
    `The input "request" cannot be read (${problems.join('; ')}). Write a playbook's name, or JSON such as {"playbook": "docs", "fresh": true}.`,
  );
}
