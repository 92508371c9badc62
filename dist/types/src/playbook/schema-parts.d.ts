/** Just enough to write JSON Schemas with. The readers take any scalar as text, and a lone value as a list of one. */
export type Schema = Record<string, unknown>;
export interface Mapping<Key extends string = string> extends Schema {
    properties: Record<Key, Schema>;
}
export declare function text(description: string): Schema;
export declare function flag(description: string): Schema;
export declare function number(description: string, minimum?: number): Schema;
export declare function integer(description: string, minimum?: number): Schema;
export declare function duration(description: string): Schema;
export declare function choice(description: string, ...values: string[]): Schema;
export declare function either(description: string, ...schemas: Schema[]): Schema;
export declare function list(description: string, item?: Schema): Schema;
export declare function byName(description: string, value?: Schema): Schema;
/** Other keys are allowed, as the readers only warn of them. */
export declare function mapping<Key extends string>(description: string, properties: Record<Key, Schema>): Mapping<Key>;
export declare function closed<Key extends string>(description: string, properties: Record<Key, Schema>): Mapping<Key>;
