import { type ArtifactStore, type Handle, type Listed } from '../engine/stores/artifacts.js';
export interface StoreOptions {
    run: string;
    attempt: number;
    /** `owner/name` */
    repository: string;
    /** Needed only for another workflow run's artifacts. */
    token: string;
    scratch: string;
}
/** The artifacts of GitHub Actions. */
export declare class ActionsArtifactStore implements ArtifactStore {
    #private;
    readonly run: string;
    readonly attempt: number;
    constructor(options: StoreOptions);
    /**
     * If the service's answer is lost, the client repeats the request and finds the name taken. So each try has a new
     * name.
     */
    upload(name: string, folder: string, isShortLived?: boolean): Promise<Handle & {
        name: string;
    }>;
    list(run: string): Promise<Listed[]>;
    /** Unpacks the archive here, since the client would do so without checking its digest, size or paths. */
    download({ run, id, digest }: Handle, folder: string, mostBytes: number): Promise<void>;
}
