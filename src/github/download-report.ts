import { createHash } from 'node:crypto';
import { z } from 'zod';
import { parseJson } from '../core/journal/format.js';
import { BadArtifact, type Handle, MIB } from '../engine/stores/artifacts.js';
import { unpack } from '../engine/stores/unzip.js';
import { REPORT_FILE, reportSchema } from '../report/report.js';
import type { RepoWithId } from './repo.js';
import { ignoreStatus, withRetry } from './repo.js';

const LARGEST_DOWNLOAD = 100 * MIB;
const LARGEST_REPORT = 20 * MIB;

const stored = z.object({ report: reportSchema, published: z.string().optional() });

/** The report in a checkpoint. The artifact is found by its handle, since any job can upload under any name. */
export async function downloadReport(
  { api, at, id: repository }: RepoWithId,
  { run, id, digest }: Handle,
): Promise<z.infer<typeof stored>> {
  const found = await withRetry(() =>
    api.rest.actions.getArtifact({ ...at, artifact_id: id }).catch(ignoreStatus(404, 410)),
  );
  if (!found || found.data.expired) throw new BadArtifact('it has expired or been deleted');
  const { workflow_run: origin, size_in_bytes: bytes } = found.data;
  if (String(origin?.id) !== run || origin?.head_repository_id !== repository)
    throw new BadArtifact('it is from another workflow run, or from a fork');
  if (bytes > LARGEST_DOWNLOAD)
    throw new BadArtifact(`it is larger than the ${LARGEST_DOWNLOAD / MIB} MiB that the app downloads`);

  const { data } = await withRetry(() =>
    api.rest.actions.downloadArtifact({ ...at, artifact_id: id, archive_format: 'zip' }),
  );
  const archive = Buffer.from(data as ArrayBuffer);
  if (createHash('sha256').update(archive).digest('hex') !== digest) throw new BadArtifact('its digest does not match');
  const text = Buffer.from(
    unpack(archive, LARGEST_REPORT, (name) => name === REPORT_FILE)[REPORT_FILE] ?? [],
  ).toString();
  const parsed = stored.safeParse(parseJson(text)).data;
  if (!parsed) throw new BadArtifact('it holds no report that this version of the app can read');
  return parsed;
}
