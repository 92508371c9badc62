import { type ArtifactStore, digestOf, type StoredArtifact, zipType } from '../artifacts/store.js';
import { day } from '../clock.js';
import type { Host } from '../host.js';
import type { Site } from '../site.js';
import { found, json, Refusal, type Request, type Route } from './http.js';
import type { RuntimeGrant } from './tokens.js';

interface Message {
  workflow_run_backend_id?: string;
  workflow_job_run_backend_id?: string;
  name?: string;
  mime_type?: string;
  expires_at?: string;
  size?: string;
  hash?: string;
  name_filter?: string;
  id_filter?: string;
}

type Method = (host: Host, grant: RuntimeGrant, message: Message) => object;

const methods = {
  CreateArtifact({ store, blobs }, grant, message) {
    const { name = '', mime_type: mimeType = zipType, expires_at: expiry } = message;
    // The client counts from the machine's time.
    const retentionDays = expiry ? Math.round((Date.parse(expiry) - Date.now()) / day) : undefined;
    const upload = store.reserve({
      runId: grant.runId,
      jobBackendId: ownJob(grant, message),
      name,
      mimeType,
      retentionDays,
    });
    return { ok: true, signed_upload_url: blobs.uploadUrl(upload) };
  },

  FinalizeArtifact({ store }, grant, message) {
    const upload = store.pending(ownJob(grant, message), message.name ?? '');
    if (!upload?.content) throw new Refusal(404, 'no such upload');
    const isIntact = Number(message.size) === upload.content.length && message.hash === digestOf(upload.content);
    if (!isIntact) throw new Refusal(400, 'the size or the hash is not that of the uploaded bytes');
    return { ok: true, artifact_id: String(store.finalize(upload, upload.content).id) };
  },

  ListArtifacts({ store }, grant, { name_filter: name, id_filter: id }) {
    const artifacts = store
      .list(grant.runId)
      .filter((artifact) => !store.hasExpired(artifact))
      .filter((artifact) => name === undefined || artifact.name === name)
      .filter((artifact) => id === undefined || artifact.id === Number(id))
      .map((artifact) => ({
        workflow_run_backend_id: grant.runBackendId,
        workflow_job_run_backend_id: artifact.jobBackendId,
        database_id: String(artifact.id),
        name: artifact.name,
        size: String(artifact.size),
        created_at: artifact.createdAt,
        digest: artifact.digest,
      }));
    return { artifacts };
  },

  GetSignedArtifactURL({ store, blobs }, grant, message) {
    return { signed_url: blobs.downloadUrl(namedArtifact(store, grant, message)) };
  },

  DeleteArtifact({ store }, grant, message) {
    const { id } = namedArtifact(store, grant, message);
    store.delete(id);
    return { ok: true, artifact_id: String(id) };
  },
} satisfies Record<string, Method>;

export type TwirpMethod = keyof typeof methods;

export interface ArtifactCall {
  /** A method of the service, or `Blob` for an upload or a download itself. */
  operation: string;
  /** The name of the artifact, if the call gives one. */
  artifact?: string;
}

/** The control calls of the artifact service, which a job makes with its runtime token. */
export function twirpRoutes({ tokens, hosts }: Site): Route[] {
  return Object.entries<Method>(methods).map(([name, method]) => ({
    method: 'POST',
    path: new RegExp(`^/twirp/github\\.actions\\.results\\.api\\.v1\\.ArtifactService/${name}$`),
    async handle(request: Request) {
      const grant = tokens.runtimeGrant(request);
      if (!grant) throw new Refusal(401, 'the runtime token is not valid');
      const message: Message = JSON.parse(request.body.toString());
      if (message.workflow_run_backend_id !== grant.runBackendId)
        throw new Refusal(403, 'the token is for another run');
      const host = found(hosts.find(({ runs }) => runs.all.some(({ id }) => id === grant.runId)));
      const call = { operation: name, artifact: message.name ?? message.name_filter };
      return json(200, await host.artifactFaults.around(call, () => method(host, grant, message)));
    },
  }));
}

export function blobRoutes({ blobs, blobFaults }: Site): Route[] {
  return blobs.routes().map((route) => ({
    ...route,
    handle: (request: Request) => blobFaults.around({ operation: 'Blob' }, () => route.handle(request)),
  }));
}

function ownJob(grant: RuntimeGrant, message: Message): string {
  if (message.workflow_job_run_backend_id === grant.jobBackendId) return grant.jobBackendId;
  throw new Refusal(403, 'the token is for another job');
}

/** Any job of the run may name any other job's artifact. */
function namedArtifact(store: ArtifactStore, grant: RuntimeGrant, message: Message): StoredArtifact {
  const artifact = store
    .list(grant.runId)
    .find(({ name, jobBackendId }) => name === message.name && jobBackendId === message.workflow_job_run_backend_id);
  if (!artifact || store.hasExpired(artifact)) throw new Refusal(404, 'artifact not found');
  return artifact;
}
