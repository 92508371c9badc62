import type { App } from '../app/app.js';
import type { CheckRun } from '../app/checks.js';
import type { Host, Payload } from '../host.js';
import { nodeId } from './account.js';
import { appShape } from './app.js';
import { relatedPulls } from './pull.js';
import { linksOf } from './repository.js';

/** The API never gives the buttons back. */
export function checkRunShape(host: Host, app: App, { annotations, actions: _, output, ...fields }: CheckRun) {
  const { api, web } = linksOf(host);
  const { id, head_sha } = fields;
  const url = `${api}/check-runs/${id}`;
  const pulls = relatedPulls(host, head_sha);
  // An app has one suite for each commit.
  const suiteId = app.checks.all.find((check) => check.head_sha === head_sha)?.id;
  return {
    ...fields,
    node_id: nodeId('CR', id),
    url,
    html_url: `${web}/runs/${id}`,
    output: { ...output, annotations_count: annotations.length, annotations_url: `${url}/annotations` },
    check_suite: { id: suiteId, head_sha, head_branch: pulls[0]?.head.ref ?? null, pull_requests: pulls },
    app: appShape(host, app),
    pull_requests: pulls,
  };
}

export function annotationShape(host: Host, { head_sha }: CheckRun, annotation: Payload) {
  const unset = { start_column: null, end_column: null, title: null, raw_details: null };
  return { ...unset, ...annotation, blob_href: `${linksOf(host).web}/blob/${head_sha}/${encodeURI(annotation.path)}` };
}
