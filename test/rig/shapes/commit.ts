import { type Commit, changedFiles, fields, mergeBase } from '../git/history.js';
import { readTree } from '../git/trees.js';
import type { Host } from '../host.js';
import type { Repository } from '../repository.js';
import { nodeId } from './account.js';
import { linksOf } from './repository.js';

export function gitCommitShape(host: Host, { sha, tree, parents, author, committer, message }: Commit) {
  const { api, web } = linksOf(host);
  const link = (id: string) => ({ sha: id, url: `${api}/git/commits/${id}`, html_url: `${web}/commit/${id}` });
  return {
    ...link(sha),
    node_id: nodeId('C', sha),
    author,
    committer,
    message,
    tree: { sha: tree, url: `${api}/git/trees/${tree}` },
    parents: parents.map(link),
    verification: { verified: false, reason: 'unsigned', signature: null, payload: null, verified_at: null },
  };
}

export function commitShape(host: Host, commit: Commit) {
  const { sha, node_id, html_url, parents, ...details } = gitCommitShape(host, commit);
  const url = `${linksOf(host).api}/commits/${sha}`;
  const links = { url, html_url, comments_url: `${url}/comments` };
  return { sha, node_id, ...links, parents, commit: { ...details, comment_count: 0 }, author: null, committer: null };
}

/** What `head` changed since it left `base`. */
export function fileShapes(host: Host, base: string, head: string) {
  const { repository } = host;
  const { api, web } = linksOf(host);
  const counts = lineCounts(repository, base, head);
  const blobs = new Map(readTree(repository, '-r', head).map(({ path, sha }) => [path, sha]));
  return changedFiles(repository, mergeBase(repository, base, head), head).map(({ path, status }) => {
    const { additions = 0, deletions = 0 } = counts.get(path) ?? {};
    const name = encodeURIComponent(path);
    return {
      filename: path,
      status,
      sha: blobs.get(path) ?? null,
      additions,
      deletions,
      changes: additions + deletions,
      blob_url: `${web}/blob/${head}/${name}`,
      raw_url: `${web}/raw/${head}/${name}`,
      contents_url: `${api}/contents/${name}?ref=${head}`,
    };
  });
}

export function lineCounts(repository: Repository, base: string, head: string) {
  const output =
    repository.attempt(['diff', '--numstat', '--no-renames', '-z', `${base}...${head}`], { about: [base, head] }) ?? '';
  const rows = fields(output).map((row) => row.split('\t'));
  return new Map(
    rows.map(([added, removed, path]) => [path, { additions: Number(added) || 0, deletions: Number(removed) || 0 }]),
  );
}
