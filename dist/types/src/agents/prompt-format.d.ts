export declare function paragraphs(parts: (string | false | undefined)[]): string;
export declare function section(title: string, text: string | undefined): string;
export declare function bullets(items: string[]): string;
