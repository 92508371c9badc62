import type { Signature } from '../git/history.js';

export type Role = 'admin' | 'maintain' | 'write' | 'triage' | 'read' | 'none';

export interface Account {
  login: string;
  id: number;
  type: 'User' | 'Bot';
}

/** Whom a `GITHUB_TOKEN` acts as. */
export const actionsBot: Account = { login: 'github-actions[bot]', id: 41898282, type: 'Bot' };

export class Accounts {
  readonly #byLogin = new Map([[actionsBot.login, actionsBot]]);
  readonly owner = this.register('octocat');

  /** Creates the account, unless it exists. */
  register(login: string): Account {
    const type = login.endsWith('[bot]') ? 'Bot' : 'User';
    const account: Account = this.find(login) ?? { login, id: this.#byLogin.size, type };
    this.#byLogin.set(login.toLowerCase(), account);
    return account;
  }

  find(login: string): Account | undefined {
    return this.#byLogin.get(login.toLowerCase());
  }
}

/** Who may do what in one repository. */
export class Roles {
  readonly #byAccount = new Map<Account, Role>();

  constructor(owner: Account) {
    this.admit(owner, 'admin');
  }

  /** Without a role, a newcomer gets `write` and anyone else keeps theirs. */
  admit(account: Account, role?: Role): void {
    this.#byAccount.set(account, role ?? this.#byAccount.get(account) ?? 'write');
  }

  of(account: Account): Role {
    return this.#byAccount.get(account) ?? 'none';
  }

  mayWrite(account: Account): boolean {
    return ['admin', 'maintain', 'write'].includes(this.of(account));
  }
}

export function signatureOf({ id, login }: Account): Signature {
  return { name: login, email: `${id}+${login}@users.noreply.github.com` };
}
