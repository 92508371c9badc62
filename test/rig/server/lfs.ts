import { randomUUID } from 'node:crypto';
import { lfsIdOf } from '../git/lfs-objects.js';
import type { Host } from '../host.js';
import { authorizeGit } from './git.js';
import { found, json, Refusal, type Reply, type Request, type Route } from './http.js';

interface Batch {
  operation: 'download' | 'upload';
  objects: { oid: string; size: number }[];
}

const MEDIA_TYPE = { 'content-type': 'application/vnd.git-lfs+json' };

/**
 * Git LFS's batch API, behind the same rules of access as git, and its basic transfer. Contents are on the storage
 * server, where the signature in a URL is the only key.
 */
export function lfsRoutes(host: Host): { api: Route[]; storage: Route[] } {
  const { lfs, fullName } = host.repository;
  const signed = new Map<string, string>();
  const link = (method: string, oid: string) => {
    const signature = randomUUID();
    signed.set(signature, `${method} ${oid}`);
    return { href: `${host.site.storageOrigin}/lfs/${fullName}/${oid}?sig=${signature}` };
  };

  const batch = (request: Request): Reply => {
    const { operation, objects } = JSON.parse(request.body.toString()) as Batch;
    authorizeGit(request, host, operation === 'upload' ? 'write' : 'read');
    const answers = objects.map(({ oid, size }) => {
      const isStored = lfs.get(oid)?.length === size;
      const object = { oid, size, authenticated: true };
      if (operation === 'upload') return isStored ? object : { ...object, actions: { upload: link('PUT', oid) } };
      if (isStored) return { ...object, actions: { download: link('GET', oid) } };
      return { oid, size, error: { code: 404, message: 'Object does not exist on the server' } };
    });
    return json(200, { transfer: 'basic', objects: answers }, MEDIA_TYPE);
  };

  const transfer = ({ method, url, headers, body, params: { oid = '' } }: Request): Reply => {
    if (headers.authorization) throw new Refusal(400, 'Only one auth mechanism allowed');
    if (signed.get(url.searchParams.get('sig') ?? '') !== `${method} ${oid}`)
      throw new Refusal(403, 'The signature is not valid');
    if (method === 'GET') {
      lfs.downloads.push(oid);
      return { status: 200, body: found(lfs.get(oid)) };
    }
    if (lfsIdOf(body) !== oid) throw new Refusal(400, 'The content does not have this id');
    lfs.add(body);
    return { status: 200 };
  };

  const object = new RegExp(`^/lfs/${fullName}/(?<oid>[0-9a-f]{64})$`);
  return {
    api: [{ method: 'POST', path: new RegExp(`^/${fullName}\\.git/info/lfs/objects/batch$`), handle: batch }],
    storage: ['GET', 'PUT'].map((method) => ({ method, path: object, handle: transfer })),
  };
}
