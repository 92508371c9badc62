import type { StoredArtifact } from '../artifacts/store.js';
import { timestampOf } from '../clock.js';
import type { Host } from '../host.js';
import { found, Refusal } from '../server/http.js';
import { nodeId } from '../shapes/account.js';
import { linksOf, repositoryShape } from '../shapes/repository.js';
import { type Call, type Endpoints, fits, noContent, ok, page, redirect } from './endpoint.js';

const artifactOf = ({ host, params }: Call) => found(host.store.get(Number(params.artifact_id)));

export const artifactEndpoints: Endpoints = {
  'actions/list-artifacts-for-repo': {
    needs: ['actions:read'],
    handle: (call) => list(call, call.host.store.list(), call.host.settings.artifactOrder === 'oldest-first'),
  },

  'actions/list-workflow-run-artifacts': {
    needs: ['actions:read'],
    handle(call) {
      const { id } = call.host.runs.get(Number(call.params.run_id));
      return list(call, call.host.store.list(id), call.query.direction === 'asc');
    },
  },

  'actions/get-artifact': { needs: ['actions:read'], handle: (call) => ok(artifactShape(call.host, artifactOf(call))) },

  'actions/download-artifact': {
    needs: ['actions:read'],
    handle(call) {
      if (call.host.store.hasExpired(artifactOf(call))) throw new Refusal(410, 'Artifact has expired');
      return redirect(call.host.blobs.downloadUrl(artifactOf(call)));
    },
  },

  'actions/delete-artifact': {
    needs: ['actions:write'],
    handle(call) {
      call.host.store.delete(artifactOf(call).id);
      return noContent;
    },
  },
};

function list(call: Call, all: StoredArtifact[], isOldestFirst: boolean) {
  const named = all.filter(({ name }) => fits(call.query.name, name));
  return page(call, isOldestFirst ? named : named.reverse(), (item) => artifactShape(call.host, item), 'artifacts');
}

function artifactShape(host: Host, artifact: StoredArtifact) {
  const { id, name, size, digest, runId, createdAt, expiresAt } = artifact;
  const { head } = host.runs.get(runId).trigger;
  const url = `${linksOf(host).api}/actions/artifacts/${id}`;
  const time = timestampOf(Date.parse(createdAt));
  return {
    id,
    node_id: nodeId('AR', id),
    name,
    size_in_bytes: size,
    digest,
    url,
    archive_download_url: `${url}/zip`,
    expired: host.store.hasExpired(artifact),
    created_at: time,
    updated_at: time,
    expires_at: timestampOf(expiresAt),
    workflow_run: {
      id: runId,
      repository_id: host.repository.id,
      head_repository_id: repositoryShape(host, head.fork).id,
      head_branch: head.branch,
      head_sha: head.sha,
    },
  };
}
