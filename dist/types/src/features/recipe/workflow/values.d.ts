import type { Json } from '../ci-job.js';
/** What stood inside `${{ }}`. The parser turns text with expressions in it into one call of `format`. */
export declare class Expression {
    readonly source: string;
    constructor(source: string);
}
export type Template = null | boolean | number | string | Expression | Template[] | TemplateMap;
export type TemplateMap = {
    [key: string]: Template | undefined;
};
interface Hints {
    /** The secret that it is or holds. */
    secret?: string;
    /** Text that stands for it in a recipe, with a `RUN_TIME_VALUE` for each part that the replay fills in. */
    text?: string;
    /** What conditions take it to be. This never goes into a command. */
    assumed?: Json;
    /** Looks up a property, for a context that is partly known. */
    member?: (key: string) => Value | undefined;
    /** How a name with this value in it is written. */
    shown?: string;
}
/** A value that the workflow's files do not give. */
export declare class Unknown {
    /** The expression that it comes from, such as `github.head_ref`. */
    readonly source: string;
    readonly hints: Hints;
    constructor(
    /** The expression that it comes from, such as `github.head_ref`. */
    source: string, hints?: Hints);
    /** Completes a sentence about the step that uses the value. */
    get why(): string;
}
export type Value = null | boolean | number | string | Unknown | Value[] | ValueMap;
export type ValueMap = {
    [key: string]: Value;
};
export declare function isMap<Item>(value: Item): value is Extract<Item, Record<string, unknown>>;
export declare function mapOf(template: Template | undefined): TemplateMap;
export declare function unknownsIn(value: Value): Unknown[];
export declare function isKnown(value: Value): value is Json;
/** The value as a step would get it, or what stops that. */
export declare function textOf(value: Value): string | Unknown;
export declare function shownText(value: Value): string;
/** A variable that has its value only when the recipe is replayed. */
export declare function variable(name: string, source?: string): Unknown;
/** Contexts and inputs ignore case. */
export declare function lookUp<Item>(map: Record<string, Item>, key: string): Item | undefined;
export {};
