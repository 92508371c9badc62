import { readCommit } from '../git/history.js';
import { readTree, writeBlob, writeCommit, writeTree } from '../git/trees.js';
import type { Host, Payload } from '../host.js';
import { found, Refusal } from '../server/http.js';
import { nodeId } from '../shapes/account.js';
import { gitCommitShape } from '../shapes/commit.js';
import { linksOf } from '../shapes/repository.js';
import { signatureOf } from '../state/accounts.js';
import { inBase64, rawAnswer } from './contents.js';
import { created, type Endpoints, ok } from './endpoint.js';

export const gitObjectEndpoints: Endpoints = {
  'git/get-commit': {
    needs: ['contents:read'],
    handle: ({ host, params }) =>
      ok(gitCommitShape(host, readCommit(host.repository, found(host.repository.resolve(params.commit_sha))))),
  },

  'git/create-commit': {
    needs: ['contents:write'],
    handle({ host, grant, body }) {
      const { tree, message, parents = [], author = signatureOf(grant.actor), committer } = body;
      checkObject(host, tree, 'tree');
      for (const parent of parents) checkObject(host, parent, 'commit');
      const sha = writeCommit(host.repository, { tree, message, parents, author, committer });
      return created(gitCommitShape(host, readCommit(host.repository, sha)));
    },
  },

  'git/get-tree': {
    needs: ['contents:read'],
    handle({ host, params, query }) {
      // Git would read a suffix after `commit:path` as part of the path.
      const object = found(host.repository.attempt(['rev-parse', '--verify', '--end-of-options', params.tree_sha]));
      // Any value counts as yes, even `false`.
      return ok(treeShape(host, found(host.repository.resolve(object, 'tree')), query.recursive !== undefined));
    },
  },

  'git/create-tree': {
    needs: ['contents:write'],
    handle({ host, body }) {
      const { repository } = host;
      if (body.tree.length === 0) throw new Refusal(422, 'Invalid tree info');
      if (body.base_tree && !repository.resolve(body.base_tree, 'tree'))
        throw new Refusal(422, 'base_tree is not valid');
      const edits = body.tree.map(({ path, mode, sha, content }: Payload) => {
        if (!path || !mode || (sha === undefined) === (content === undefined))
          throw new Refusal(422, 'Invalid tree info');
        if (sha && mode !== '160000') checkObject(host, sha, mode === '040000' ? 'tree' : 'blob');
        return { path, mode, sha: content === undefined ? sha : writeBlob(repository, content) };
      });
      return created(treeShape(host, writeTree(repository, body.base_tree, edits), false));
    },
  },

  'git/get-blob': {
    needs: ['contents:read'],
    handle(call) {
      const { host, params } = call;
      const sha = found(host.repository.resolve(params.file_sha, 'blob'));
      const bytes = host.repository.bytes(['cat-file', 'blob', sha]);
      const blob = { ...blobLink(host, sha), node_id: nodeId('B', sha), size: bytes.length };
      return rawAnswer(call, bytes) ?? ok({ ...blob, ...inBase64(bytes) });
    },
  },

  'git/create-blob': {
    needs: ['contents:write'],
    handle({ host, body: { content, encoding } }) {
      const bytes = Buffer.from(content, encoding === 'base64' ? 'base64' : 'utf8');
      return created(blobLink(host, writeBlob(host.repository, bytes)));
    },
  },
};

function checkObject({ repository }: Host, sha: string, type: 'commit' | 'tree' | 'blob'): void {
  if (repository.resolve(sha, type) !== sha) throw new Refusal(422, `${sha} is not a valid ${type}`);
}

function blobLink(host: Host, sha: string) {
  return { sha, url: `${linksOf(host).api}/git/blobs/${sha}` };
}

function treeShape(host: Host, sha: string, isRecursive: boolean) {
  const { api } = linksOf(host);
  const entries = readTree(host.repository, ...(isRecursive ? ['-r', '-t'] : []), sha);
  const tree = entries.map((entry) => ({ ...entry, url: `${api}/git/${entry.type}s/${entry.sha}` }));
  return { sha, url: `${api}/git/trees/${sha}`, tree, truncated: false };
}
