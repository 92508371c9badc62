import fs from 'node:fs';
import path from 'node:path';
import { UnreadableText } from '../../support/encoding.js';
import { UserError } from '../../support/errors.js';
import { readText } from '../../support/read-text.js';
import type { WorkflowFiles } from './choose.js';

/** The files of a working tree. */
export function localFiles(top: string): WorkflowFiles {
  return {
    list: (folder) => {
      const isFolder = fs.existsSync(path.join(top, folder)) && fs.statSync(path.join(top, folder)).isDirectory();
      return isFolder ? fs.readdirSync(path.join(top, folder)).map((name) => `${folder}/${name}`) : [];
    },
    read: (file) => {
      if (!fs.existsSync(path.join(top, file))) return undefined;
      try {
        return readText(path.join(top, file));
      } catch (error) {
        // Any other file is a program that a step runs, and need not be text.
        if (error instanceof UnreadableText && !/\.ya?ml$/.test(file)) return undefined;
        throw error instanceof UnreadableText ? new UserError(`${file}: ${error.message}`) : error;
      }
    },
  };
}
