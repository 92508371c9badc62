import type { ReadFile } from '../ci-job.js';
import type { TemplateMap } from './values.js';
/** The repository's files, each read and parsed once. A path that leads outside it names no file. */
export declare class Repository {
    private readonly readFile;
    private readonly texts;
    private readonly parsed;
    constructor(readFile: ReadFile);
    readonly read: (file: string) => Promise<string | undefined>;
    workflow(file: string): Promise<TemplateMap | undefined>;
    action(folder: string): Promise<TemplateMap | undefined>;
    private parse;
}
/** The path that a `uses` names, if that is in this repository. */
export declare function localPath(uses: string): string | undefined;
