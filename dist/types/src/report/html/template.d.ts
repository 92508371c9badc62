/** Markup that is safe to put in the page as it is. Anything else is text. */
export declare class Html {
    readonly source: string;
    constructor(source: string);
}
export type Content = Html | string | number | false | undefined | Content[];
/** Escapes every value that is not itself markup. Attributes must be in double quotes. */
export declare function html(literals: TemplateStringsArray, ...values: Content[]): Html;
export declare function separated(items: Content[], separator: string): Content;
