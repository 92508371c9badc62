import { basename } from 'node:path';
import { mergeBase, readCommit, readCommits } from '../git/history.js';
import { readTree, type TreeEntry } from '../git/trees.js';
import type { Host } from '../host.js';
import { limits } from '../limits.js';
import { found, Refusal } from '../server/http.js';
import { commitShape, fileShapes } from '../shapes/commit.js';
import { linksOf } from '../shapes/repository.js';
import { type Answer, type Call, type Endpoints, ok, page } from './endpoint.js';

export const contentEndpoints: Endpoints = {
  'repos/get-content': {
    needs: ['contents:read'],
    handle(call) {
      const { host, params, query } = call;
      const { repository } = host;
      const sha = commitOf(host, query.ref ?? repository.defaultBranch);
      const path = params.path.replace(/\/$/, '');
      const entry = path === '' ? undefined : found(readTree(repository, sha, '--', path)[0]);
      if (entry?.type !== 'blob') {
        const entries = readTree(repository, sha, ...(entry ? ['--', `${path}/`] : []));
        return ok(entries.slice(0, limits.folderEntries).map((child) => entryShape(host, sha, child)));
      }
      const bytes = repository.bytes(['cat-file', 'blob', entry.sha]);
      const content = bytes.length > limits.inlineFileBytes ? { content: '', encoding: 'none' } : inBase64(bytes);
      return rawAnswer(call, bytes) ?? ok({ ...entryShape(host, sha, entry), ...content });
    },
  },

  'repos/get-commit': {
    needs: ['contents:read'],
    handle({ host, params }) {
      const commit = readCommit(host.repository, commitOf(host, params.ref, 422));
      const files = fileShapes(host, commit.parents[0] ?? '', commit.sha).slice(0, limits.comparedFiles);
      return ok({ ...commitShape(host, commit), files });
    },
  },

  'repos/compare-commits': { needs: ['contents:read'], handle: compare },
};

export function commitOf({ repository }: Host, revision: string, statusIfMissing = 404): string {
  const sha = repository.resolve(revision);
  if (!sha) throw new Refusal(statusIfMissing, `No commit found for the ref ${revision}`);
  return sha;
}

/** GitHub breaks the lines. */
export function inBase64(bytes: Buffer) {
  return { content: bytes.toString('base64').replace(/.{1,60}/g, '$&\n'), encoding: 'base64' };
}

export function rawAnswer({ request }: Call, body: Buffer): Answer | undefined {
  if (!/\.raw\b/.test(request.headers.accept ?? '')) return undefined;
  return { status: 200, headers: { 'content-type': 'application/vnd.github.raw; charset=utf-8' }, body };
}

function compare(call: Call): Answer {
  const { host, params, query } = call;
  const { repository } = host;
  const [base, head] = [commitOf(host, params.base), commitOf(host, params.head)];
  const ancestor = found(mergeBase(repository, base, head));
  const ahead = readCommits(repository, `${base}..${head}`).reverse();
  const behind = Number(repository.text(['rev-list', '--count', `${head}..${base}`]));
  const shape = (commit: (typeof ahead)[number]) => commitShape(host, commit);
  const isPaged = query.page !== undefined || query.per_page !== undefined;
  const commits = isPaged ? page(call, ahead, shape) : ok(ahead.slice(-limits.comparedCommits).map(shape));
  const web = `${linksOf(host).web}/compare/${base}...${head}`;
  const body = {
    url: `${linksOf(host).api}/compare/${base}...${head}`,
    html_url: web,
    permalink_url: web,
    diff_url: `${web}.diff`,
    patch_url: `${web}.patch`,
    base_commit: shape(readCommit(repository, base)),
    merge_base_commit: shape(readCommit(repository, ancestor)),
    status: ahead.length > 0 ? (behind > 0 ? 'diverged' : 'ahead') : behind > 0 ? 'behind' : 'identical',
    ahead_by: ahead.length,
    behind_by: behind,
    total_commits: ahead.length,
    commits: commits.body,
    files: Number(query.page) > 1 ? [] : fileShapes(host, base, head).slice(0, limits.comparedFiles),
  };
  return { ...commits, body };
}

function entryShape(host: Host, commit: string, { path, type, sha, size = 0 }: TreeEntry) {
  const { api, web } = linksOf(host);
  const self = `${api}/contents/${encodeURIComponent(path)}?ref=${commit}`;
  const git = `${api}/git/${type}s/${sha}`;
  const html = `${web}/${type}/${commit}/${encodeURIComponent(path)}`;
  const links = { url: self, git_url: git, html_url: html, download_url: null, _links: { self, git, html } };
  return { type: type === 'tree' ? 'dir' : 'file', name: basename(path), path, sha, size, ...links };
}
