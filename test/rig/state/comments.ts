import type { Host, Payload } from '../host.js';
import { limits } from '../limits.js';
import { Invalid } from '../server/http.js';
import { commentShape, issueShape } from '../shapes/comment.js';
import type { Account } from './accounts.js';
import { checkSize } from './sizes.js';

export interface Reaction {
  id: number;
  content: string;
  user: Account;
  createdAt: string;
}

export interface Comment {
  id: number;
  /** The number of the pull request. */
  issue: number;
  user: Account;
  body: string;
  /** What the body was before each edit, oldest first. */
  earlierBodies: string[];
  reactions: Reaction[];
  createdAt: string;
  updatedAt: string;
}

export class Comments {
  /** Oldest first. */
  readonly all: Comment[] = [];

  constructor(private readonly host: Host) {}

  on(issue: number): Comment[] {
    return this.all.filter((comment) => comment.issue === issue);
  }

  create(issue: number, body: string, user: Account): Comment {
    this.host.pulls.get(issue);
    this.#check(body);
    const now = this.host.clock.timestamp();
    const id = this.host.nextId();
    const comment = { id, issue, user, body, earlierBodies: [], reactions: [], createdAt: now, updatedAt: now };
    this.all.push(comment);
    this.#announce('created', comment, user);
    return comment;
  }

  update(comment: Comment, body: string, actor: Account): void {
    this.#check(body);
    const from = comment.body;
    comment.earlierBodies.push(from);
    Object.assign(comment, { body, updatedAt: this.host.clock.timestamp() });
    this.#announce('edited', comment, actor, { changes: { body: { from } } });
  }

  delete(comment: Comment, actor: Account): void {
    this.all.splice(this.all.indexOf(comment), 1);
    this.#announce('deleted', comment, actor);
  }

  #check(body: string): void {
    if (body.trim() === '') throw new Invalid('Body cannot be blank');
    checkSize(this.host, 'Body', body, limits.bodySize);
  }

  #announce(action: string, comment: Comment, actor: Account, details: Payload = {}): void {
    const { host } = this;
    const issue = issueShape(host, host.pulls.get(comment.issue));
    const payload = { action, issue, comment: commentShape(host, comment), ...details };
    host.emit({ name: 'issue_comment', payload, actor });
  }
}
