import fs from 'node:fs';
import path from 'node:path';
import { readText } from '../../support/read-text.js';
import type { WorkflowFiles } from './choose.js';
import { readIfText } from './read-if-text.js';

/** The files of a working tree. */
export function localFiles(top: string): WorkflowFiles {
  return {
    list: (folder) => {
      const isFolder = fs.existsSync(path.join(top, folder)) && fs.statSync(path.join(top, folder)).isDirectory();
      return isFolder ? fs.readdirSync(path.join(top, folder)).map((name) => `${folder}/${name}`) : [];
    },
    read: (file) => {
      if (!fs.existsSync(path.join(top, file))) return undefined;
      return readIfText(file, () => readText(path.join(top, file)));
    },
  };
}
