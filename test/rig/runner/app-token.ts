import { UnsupportedError, WorkflowError } from '../errors.js';
import type { Host } from '../host.js';
import { type Access, excess } from '../server/tokens.js';
import type { Strings } from '../types.js';
import type { Action } from './actions.js';

const modelledInputs = /^(app-id|client-id|private-key|owner|repositories|skip-token-revoke|permission-.+)$/;

/** Stands in for actions/create-github-app-token. */
export const createAppToken: Action = {
  async main({ inputs, outputs, state, machine }) {
    const unknown = Object.keys(inputs).find((name) => !modelledInputs.test(name));
    if (unknown) throw new UnsupportedError(`the input '${unknown}' of actions/create-github-app-token`);
    const { app } = machine.host;
    if (!app?.isKnownAs(inputs['client-id'] || inputs['app-id'])) throw new WorkflowError('Integration not found');
    if (inputs['private-key']?.replaceAll('\\n', '\n').trim() !== app.privateKey.trim()) {
      throw new WorkflowError('A JSON web token could not be decoded');
    }
    const asked = Object.entries(inputs)
      .filter(([name, access]) => name.startsWith('permission-') && access !== '')
      .map(([name, access]) => [name.replace('permission-', '').replaceAll('-', '_'), access as Access]);
    const permissions = asked.length > 0 ? Object.fromEntries(asked) : app.permissions;
    const extra = excess(permissions, app.permissions);
    if (extra) throw new WorkflowError(`The installation is not granted '${extra}'`);

    const { token } = app.issueToken(permissions, repositoriesOf(inputs, machine.host));
    machine.log.masks.add(token);
    state.token = token;
    Object.assign(outputs, { token, 'installation-id': String(app.installationId), 'app-slug': app.slug });
    return 0;
  },
  post: {
    if: 'always()',
    async run({ inputs, state, machine }) {
      if (state.token && inputs['skip-token-revoke'] !== 'true') machine.host.tokens.revoke(state.token);
      return 0;
    },
  },
};

/** With neither input, the token is for the job's own repository. With only `owner` it is for all, and none is named. */
function repositoriesOf({ owner, repositories = '' }: Strings, { site, repository }: Host): string[] {
  if (owner && owner.toLowerCase() !== repository.owner)
    throw new WorkflowError(`Not Found: no installation for ${owner}`);
  const names = repositories
    .split(/[\n,]/)
    .map((name) => name.trim())
    .filter(Boolean);
  if (names.length === 0) return owner ? [] : [repository.name];
  return names.map((name) => {
    const host = site.find(name.includes('/') ? name : `${repository.owner}/${name}`);
    if (!host) throw new WorkflowError(`Not Found: no installation for the repository ${name}`);
    return host.repository.name;
  });
}
