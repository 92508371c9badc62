/** Holds the head and tail of a stream, in bounded memory however much is written. */
export declare class Capture {
    #private;
    constructor(limit: number);
    write(text: string): void;
    get text(): string;
}
