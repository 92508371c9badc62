/** What a report needs besides the run's state. `remarks` are Markdown. */
export interface ReportOptions {
    /** The workflow run that made the report. */
    runUrl?: string;
    /** Where a file of the run's work can be read. */
    fileUrl?(file: string): string;
    /** Where the run's changes can be read. */
    changesUrl?: string;
    /** The pull request with the work, if the report is shown on another. */
    workPull?: {
        number: number;
        url: string;
    };
    /** The run's branch lacks its work. */
    isUnpushed?: boolean;
    /** Whether the report is shown where `/baton` comments reach the run. */
    takesCommands?: boolean;
    remarks?: string[];
    /** False where Mermaid is not drawn. */
    graph?: boolean;
}
