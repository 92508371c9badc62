import type { ChangeRequest } from '../core/journal/state.js';
import { paragraphs } from './prompt-format.js';

/** What people have asked of a task, for the prompts of its agent and its verifier. Empty if they have asked nothing. */
export function describeRequests(requests: ChangeRequest[]): string {
  return paragraphs(requests.map(describeRequest));
}

function describeRequest({ text, question }: ChangeRequest): string {
  return question === undefined
    ? `A reviewer asks for changes:\n\n${text}`
    : `An earlier attempt asked: ${question}\n\nA person answers:\n\n${text}`;
}
