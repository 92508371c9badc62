import type { Signature } from '../git/history.js';

export type Role = 'admin' | 'maintain' | 'write' | 'triage' | 'read' | 'none';

export interface Account {
  login: string;
  id: number;
  type: 'User' | 'Bot';
  role: Role;
}

/** Whom a `GITHUB_TOKEN` acts as. */
export const actionsBot: Account = { login: 'github-actions[bot]', id: 41898282, type: 'Bot', role: 'none' };

export class Accounts {
  readonly #byLogin = new Map([[actionsBot.login, actionsBot]]);
  readonly owner = this.register('octocat', 'admin');

  /** Creates the account, or changes its role. A new one has `write` unless told otherwise. */
  register(login: string, role?: Role): Account {
    const type = login.endsWith('[bot]') ? 'Bot' : 'User';
    const account: Account = this.find(login) ?? { login, id: this.#byLogin.size, type, role: 'write' };
    account.role = role ?? account.role;
    this.#byLogin.set(login.toLowerCase(), account);
    return account;
  }

  find(login: string): Account | undefined {
    return this.#byLogin.get(login.toLowerCase());
  }
}

export function mayWrite({ role }: Account): boolean {
  return ['admin', 'maintain', 'write'].includes(role);
}

export function signatureOf({ id, login }: Account): Signature {
  return { name: login, email: `${id}+${login}@users.noreply.github.com` };
}
