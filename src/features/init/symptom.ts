/** One finding of `baton doctor`. */
export type Symptom = { topic: string; finding: string } & (
  | { level: 'ok' }
  | { level: 'warning' | 'error'; fix: string }
);

export function fine(topic: string, finding: string): Symptom {
  return { topic, level: 'ok', finding };
}
