export type { Artifact, Artifacts, Files } from './artifacts/controls.js';
export type { RerunArtifacts } from './artifacts/store.js';
export { type GitHub, type GitHubOptions, type RerunOptions, startGitHub } from './github.js';
export type { Repository } from './repository.js';
export type * from './types.js';
