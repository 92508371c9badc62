/** The built-in packs, and then the project's other installed packs. */
export declare function listPacks(root: string): {
    name: string;
    description: string;
    installed: boolean;
}[];
