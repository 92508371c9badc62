/** Escapes text from a task or an agent, as one line in which nothing is markup, a link, a mention or a reference. */
export declare function inert(text: string): string;
/**
 * Text in a code font. It is escaped and not put in backticks, because a squash merge may copy it into a commit's message.
 * Nothing is inserted, so a command can be copied from the page.
 */
export declare function code(text: string): string;
/** As `inert`, but what the text has in backticks is shown in a code font. */
export declare function prose(text: string): string;
export declare function sections(parts: string[]): string;
/** A code block whose fence is longer than any run of backticks in the text, so that the text cannot close it. */
export declare function fenced(text: string, language?: string): string;
export declare function folded(title: string, markdown: string, isOpen?: boolean): string;
export declare function table(head: string[], rows: string[][]): string;
/** `text` is Markdown already. */
export declare function link(text: string, url: string | undefined): string;
