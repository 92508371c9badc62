import { type Ledger } from '../github/ledger.js';
import { type Git } from '../workspace/git.js';
/** The ledger by way of git, which costs nothing of the repository's REST allowance. */
export declare function gitLedger(git: Git): Ledger;
