import { type ArtifactStore, type Handle, type Listed } from '../rounds/store.js';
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
export declare class ActionsStore implements ArtifactStore {
    #private;
    readonly run: string;
    readonly attempt: number;
    constructor(options: StoreOptions);
    /** If the service's answer is lost, the client asks again and is told that the name is taken. So each try has its own. */
    upload(name: string, folder: string, passing?: boolean): Promise<Handle & {
        name: string;
    }>;
    list(run: string): Promise<Listed[]>;
    /** The client would unpack an archive before anyone had checked its digest, its size or its paths. */
    download({ run, id, digest }: Handle, folder: string, mostBytes: number): Promise<void>;
}
