const COMMON = new Set(
  `about after again also always attempt been before being check checks could does done each evidence exited fail failed
  file files first from have into just make more most must need needs only other output pass passed passes same should
  some such task tasks test tests than that their them then there these they this true used very went were what when where
  which while will with without work worked would write wrong your`.split(/\s+/),
);

/** The words that say what a text is about. */
export function wordsIn(text: string): Set<string> {
  const words = text.toLowerCase().match(/\p{L}[\p{L}\p{N}]{3,}/gu) ?? [];
  return new Set(
    words.filter((word) => !COMMON.has(word)).map((word) => word.replace(/(?<=.{3})(?:ing|ed|es|e|s)$/, '')),
  );
}

export function shared(one: Set<string>, other: Set<string>): number {
  return [...one].filter((word) => other.has(word)).length;
}
