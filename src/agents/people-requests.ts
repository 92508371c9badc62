import type { ChangeRequest, TaskState } from '../core/journal/state.js';
import { standingRequests } from '../core/schedule/requests.js';
import { paragraphs } from './prompt-format.js';

/** What people have asked of a task, for the prompts of its agent and its verifier. Empty if they have asked nothing. */
export function describeRequests(state: Readonly<TaskState>): string {
  return paragraphs(standingRequests(state).map(describeRequest));
}

function describeRequest({ text, question }: ChangeRequest): string {
  return question === undefined
    ? `A reviewer asks for changes:\n\n${text}`
    : `An earlier attempt asked: ${question}\n\nA person answers:\n\n${text}`;
}
