import { type Repo } from './repo.js';
/** `author_association` does not say what someone may do, so the API is asked. Any error is a no. */
export declare function mayWrite({ api, at }: Repo, username: string): Promise<boolean>;
