/** The command that does the work: `pytest -q` for `CI=1 uv run --locked pytest -q`. */
export declare function unwrap(words: string[]): string[];
