/** The tasks that a task runner's file defines. */
export interface Task {
    /** The words that start the task. Empty if it may run without being named. */
    names: string[];
    script: string;
}
/** The names of the files that `program` reads its tasks from, if it is a task runner. */
export declare function taskFilesOf(program: string): RegExp | undefined;
/** Undefined if the file is not one whose tasks can be told apart. All of it then counts. */
export declare function tasksIn(file: string, text: string): Task[] | undefined;
