import type { TreeFile } from '../workspace/objects.js';
export declare const MANIFEST = "pack.yml";
/** Codex and Gemini read this folder themselves. The others get links. */
export declare const SKILLS = ".agents/skills";
export interface Item {
    /** From the project root. */
    file: string;
    /** `once` is never overwritten, and `merge` is a block in a file of the user's. A link's content is where it leads. */
    how: 'copy' | 'once' | 'merge' | 'link';
    content: Buffer;
    isExecutable: boolean;
}
export interface Pack {
    name: string;
    description: string;
    items: Item[];
    postInstall?: string;
}
/** `files` are the pack's own, by their paths inside it. `label` names it in errors. */
export declare function readPack(files: TreeFile[], label: string): Pack;
export declare function staysInside(file: string): boolean;
