import { unzipSync } from 'fflate';
import { messageOf } from '../../support/errors.js';
import { leavesItsFolder } from '../../support/paths.js';
import { clip } from '../../support/text.js';
import { BadArtifact, MIB } from './artifacts.js';

/** The wanted files of a zip, by name. None is given more room than it declares, so a small archive cannot fill the memory. */
export function unpack(
  archive: Buffer,
  mostBytes: number,
  isWanted: (name: string) => boolean,
): Record<string, Uint8Array> {
  let total = 0;
  try {
    return unzipSync(archive, {
      filter({ name, originalSize }) {
        if (leavesItsFolder(name))
          throw new BadArtifact(`its path ${JSON.stringify(clip(name, 200))} leaves the folder`);
        total += isWanted(name) ? originalSize : 0;
        if (total > mostBytes) throw new BadArtifact(`it unpacks to more than ${mostBytes / MIB} MiB`);
        return isWanted(name);
      },
    });
  } catch (error) {
    throw error instanceof BadArtifact ? error : new BadArtifact(`it is corrupt (${messageOf(error)})`);
  }
}
