/** Finds secrets in text: as they are, and in base64, hex, JSON and URL encoding. */
export declare class Redactor {
    #private;
    constructor(secrets: string[]);
    add(secrets: string[]): void;
    get isIdle(): boolean;
    redact(text: string): string;
    /** Whether `text` holds a secret that `before` did not. */
    finds(text: string, before?: string): boolean;
    /** Redacts text that comes in chunks. The end of a chunk is held back only if it could be the start of a secret. */
    stream(emit: (text: string) => void): {
        write(text: string): void;
        end(): void;
    };
}
