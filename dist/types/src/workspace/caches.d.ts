import type { WorkspaceForm } from './forms.js';
/** The names of what tools leave in a project. Such a path is nobody's work, even if no rule ignores it. */
/** Tools rebuild these, so snapshots skip them. */
export declare const CACHES: Set<string>;
/** Dependency folders whose names no project gives to its own code, as it may `venv` or `Pods`. */
export declare const INSTALLED: Set<string>;
/** Tests of package managers and resolvers keep such folders as their data. */
export declare const FIXTURES: RegExp;
export declare function hasCacheName(file: string): boolean;
/** Whether a path is a cache or lies in one. A cache that is tracked, or that a declared path names, is none. */
export declare function isInCache(file: string, form: WorkspaceForm, declared: string[]): boolean;
