/** Passes on each message only the first time. */
export function withoutRepeats(report: (message: string) => void): (message: string) => void {
  const seen = new Set<string>();
  return (message) => {
    if (!seen.has(message)) report(message);
    seen.add(message);
  };
}
