import type { TreeFile } from '../../workspace/git/objects.js';
export declare const MANIFEST = "pack.yml";
/** Codex and Gemini read skills from this folder. Claude Code and Qwen get links to it. */
export declare const SKILLS = ".agents/skills";
export interface PackFile {
    /** From the project root. */
    file: string;
    /** `once` is never overwritten. `merge` is a block in a user's file. For a `link`, `content` is the link's target. */
    how: 'copy' | 'once' | 'merge' | 'link';
    content: Buffer;
    isExecutable: boolean;
}
export interface Pack {
    name: string;
    description: string;
    items: PackFile[];
    postInstall?: string;
}
/** `files` are the pack's own, by their paths inside it. `label` names it in errors. */
export declare function readPack(files: TreeFile[], label: string): Pack;
export declare function staysInside(file: string): boolean;
