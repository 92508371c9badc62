import { mayWrite } from '../src/github/people.js';
import { ignoreStatus, withRetry } from '../src/github/repo.js';
import { parseCommand } from '../src/github/triggers/command.js';
import { type Comment, handleCommand, handleComment } from '../src/github/triggers/handle-command.js';
import { UserError } from '../src/support/errors.js';
import { BUTTONS } from './checks.js';
import { deskOf } from './desk.js';
import { once } from './errands.js';
import type { InstalledRepo } from './place.js';
import { drivingPolicy } from './policy.js';

export interface Click {
  button: string;
  login: string;
  check: { id: number; external_id: string | null; completed_at: string | null };
}

export async function onComment(place: InstalledRepo, comment: Comment): Promise<void> {
  const policy = parseCommand(comment.body) && !comment.isBot ? await drivingPolicy(place) : undefined;
  if (!policy) return;
  // Issues and pull requests share their numbers and their comments.
  if (
    !(await withRetry(() =>
      place.api.rest.pulls.get({ ...place.at, pull_number: comment.pull }).catch(ignoreStatus(404)),
    ))
  )
    return;
  await once(place, `answer comment ${comment.id}`, async () => {
    place.log.info({ comment: comment.id }, await handleComment(deskOf(place, policy), comment));
  });
}

export async function onButton(place: InstalledRepo, { button, login, check }: Click): Promise<void> {
  const verb = (Object.keys(BUTTONS) as (keyof typeof BUTTONS)[]).find((each) => each === button);
  const name = check.external_id ?? '';
  const policy = verb && name.startsWith('baton/') ? await drivingPolicy(place) : undefined;
  if (!verb || !policy || !(await mayWrite(place, login))) return;

  const desk = deskOf(place, policy);
  const recorded = await desk.ledger.read(name);
  // A button approves what its own check run shows, however late it is pressed.
  const asker = { login, id: `${verb} on check ${check.id}`, on: Date.parse(check.completed_at ?? '') || 0 };
  await once(place, `answer ${asker.id}`, async () => {
    await handleCommand(desk, { verb, rest: '' }, asker, recorded ? [{ name, ...recorded }] : []).catch((error) => {
      if (!(error instanceof UserError)) throw error;
      place.log.info({ check: check.id }, error.message);
    });
  });
}
