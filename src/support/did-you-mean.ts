import { closest, distance } from 'fastest-levenshtein';

/** The known word that `word` is probably a misspelling of, if there is one. */
export function nearest(word: string, known: string[]): string | undefined {
  const byLowerCase = new Map(known.map((each) => [each.toLowerCase(), each]));
  if (byLowerCase.size === 0) return undefined;
  const typed = word.toLowerCase();
  const best = closest(typed, [...byLowerCase.keys()]);
  return distance(typed, best) <= Math.max(2, Math.floor(typed.length / 3)) ? byLowerCase.get(best) : undefined;
}

export function didYouMean(word: string, known: string[], otherwise: string): string {
  const guess = nearest(word, known);
  return guess === undefined ? otherwise : `Did you mean "${guess}"?`;
}
