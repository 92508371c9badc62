/** How often a CLI retries a request itself. That survives a brief outage, where Baton's retry would restart the session. */
export declare const RETRIES = 2;
/** Writes a file that may hold a key, as JSON unless it is text, and returns its path. */
export declare function writeSettings(folder: string, name: string, content: string | object): string;
type Table = Record<string, string | number | boolean | string[] | undefined>;
/** TOML, from tables by their headers. The header '' is the top level, and must be first. */
export declare function toml(tables: Record<string, Table | undefined>): string;
export {};
