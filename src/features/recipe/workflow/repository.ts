import path from 'node:path';
import { decodeText, UnreadableText } from '../../../support/encoding.js';
import { UserError } from '../../../support/errors.js';
import { LARGEST_FILE } from '../../../support/read-text.js';
import type { ReadFile } from '../ci-job.js';
import { parseAction, parseWorkflow } from './parse.js';
import type { TemplateMap } from './values.js';

/** The repository's files, each read and parsed once. A path that leads outside it names no file. */
export class Repository {
  private readonly texts = new Map<string, Promise<string | undefined>>();
  private readonly parsed = new Map<string, TemplateMap>();

  constructor(private readonly readFile: ReadFile) {}

  readonly read = async (file: string): Promise<string | undefined> => {
    const normal = path.posix.normalize(file);
    if (/^(?:\/|\.\.(?:\/|$))/.test(normal)) return undefined;
    if (!this.texts.has(normal)) this.texts.set(normal, Promise.resolve(this.readFile(normal)));
    return this.texts.get(normal);
  };

  workflow(file: string): Promise<TemplateMap | undefined> {
    return this.parse(file, parseWorkflow);
  }

  async action(folder: string): Promise<TemplateMap | undefined> {
    const parse = (name: string): Promise<TemplateMap | undefined> =>
      this.parse(path.posix.join(folder, name), parseAction);
    return (await parse('action.yml')) ?? (await parse('action.yaml'));
  }

  private async parse(file: string, parser: typeof parseWorkflow): Promise<TemplateMap | undefined> {
    const text = await this.read(file);
    if (text === undefined) return undefined;
    if (text.length > LARGEST_FILE) throw new UserError(`${file}: The file is over the limit of 1 MiB. Split it.`);
    try {
      if (!this.parsed.has(file)) this.parsed.set(file, parser(file, decodeText(Buffer.from(text))));
    } catch (error) {
      throw error instanceof UnreadableText ? new UserError(`${file}: ${error.message}`) : error;
    }
    return this.parsed.get(file);
  }
}

/** The path that a `uses` names, if that is in this repository. */
export function localPath(uses: string): string | undefined {
  return /^[.$]\//.test(uses) ? path.posix.normalize(`./${uses.slice(2)}`) : undefined;
}
