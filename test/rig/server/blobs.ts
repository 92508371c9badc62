import { randomUUID } from 'node:crypto';
import type { StoredArtifact, Upload } from '../artifacts/store.js';
import { Refusal, type Reply, type Request, type Route } from './http.js';

type Download = Pick<StoredArtifact, 'name' | 'mimeType' | 'content'>;

/** The part of Azure's block blob protocol that the artifact client uses. The signature in a URL is its only key. */
export class Blobs {
  readonly #uploads = new Map<string, { upload: Upload; blocks: Map<string, Buffer> }>();
  readonly #downloads = new Map<string, Download>();

  constructor(private readonly origin: string) {}

  uploadUrl(upload: Upload): string {
    return this.#sign(this.#uploads, { upload, blocks: new Map() });
  }

  downloadUrl(download: Download): string {
    return this.#sign(this.#downloads, download);
  }

  routes(): Route[] {
    const path = /^\/blobs\//;
    return [
      { method: 'PUT', path, handle: (request) => this.#put(request) },
      { method: 'GET', path, handle: (request) => this.#get(request) },
    ];
  }

  #sign<Target>(targets: Map<string, Target>, target: Target): string {
    const signature = randomUUID();
    targets.set(signature, target);
    // For a host that is an address, Azure's client expects account, container and blob in the path.
    return `${this.origin}/blobs/artifacts/content?sig=${signature}`;
  }

  #put({ url, body }: Request): Reply {
    const { upload, blocks } = signedTarget(this.#uploads, url);
    const operation = url.searchParams.get('comp');
    if (operation === 'block') {
      blocks.set(url.searchParams.get('blockid') ?? '', body);
    } else if (operation === 'blocklist') {
      const ids = [...body.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)].map(([, id = '']) => id);
      const listed = ids.flatMap((id) => blocks.get(id) ?? []);
      if (listed.length < ids.length) throw new Refusal(400, 'The specified block list is invalid');
      upload.content = Buffer.concat(listed);
      // `Latest` also finds a committed block, so the same list may be sent again.
      for (const id of blocks.keys()) if (!ids.includes(id)) blocks.delete(id);
    } else {
      throw new Refusal(501, 'The rig does not support uploading a blob other than in blocks');
    }
    return { status: 201 };
  }

  #get({ url, headers }: Request): Reply {
    if (headers.authorization) throw new Refusal(401, 'Server failed to authenticate the request');
    const { name, mimeType, content } = signedTarget(this.#downloads, url);
    const disposition = `attachment; filename*=UTF-8''${encodeURIComponent(name)}`;
    return { status: 200, headers: { 'content-type': mimeType, 'content-disposition': disposition }, body: content };
  }
}

function signedTarget<Target>(targets: Map<string, Target>, url: URL): Target {
  const target = targets.get(url.searchParams.get('sig') ?? '');
  if (!target) throw new Refusal(403, 'The signature is not valid');
  return target;
}
