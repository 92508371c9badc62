/** Finds secrets in text: as they are, and in base64, hex, JSON and URL encoding. */
export declare class Redactor {
    #private;
    constructor(secrets: string[]);
    get isIdle(): boolean;
    redact(text: string): string;
    /** Whether `text` holds a secret that `before` did not. */
    finds(text: string, before?: string): boolean;
    /** For text that comes in chunks. It holds back only an ending that the next chunk could make a secret of. */
    stream(emit: (text: string) => void): {
        write(text: string): void;
        end(): void;
    };
}
