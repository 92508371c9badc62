import type { ArtifactStore, StoredArtifact } from '../artifacts/store.js';
import type { Blobs } from './blobs.js';
import { json, Refusal, type Route } from './http.js';
import { paginate, type RestContext, restRoute } from './rest.js';

/** How a job reads the artifacts of another run. */
export function artifactRestRoutes(context: RestContext & { store: ArtifactStore; blobs: Blobs }): Route[] {
  const { store, blobs } = context;
  return [
    restRoute(context, {
      method: 'GET',
      path: '/actions/runs/(?<runId>\\d+)/artifacts',
      needs: ['actions', 'read'],
      handle(request) {
        const runId = Number(request.params.runId);
        if (!store.hasRun(runId)) throw new Refusal(404, 'Not Found');
        const name = request.url.searchParams.get('name');
        const all = store.list(runId).filter((artifact) => name === null || artifact.name === name);
        const { items, headers } = paginate(request, all.toReversed());
        return json(200, { total_count: all.length, artifacts: items.map(describe) }, headers);
      },
    }),
    restRoute(context, {
      method: 'GET',
      path: '/actions/artifacts/(?<id>\\d+)/zip',
      needs: ['actions', 'read'],
      handle({ params }) {
        const artifact = store.get(Number(params.id));
        if (!artifact) throw new Refusal(404, 'Not Found');
        return { status: 302, headers: { location: blobs.downloadUrl(artifact) } };
      },
    }),
  ];
}

function describe({ id, name, size, digest, createdAt, runId }: StoredArtifact) {
  return { id, name, size_in_bytes: size, digest, expired: false, created_at: createdAt, workflow_run: { id: runId } };
}
