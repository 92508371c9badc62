const TEST_FILE =
  /(?:^|\/)(?:(?:tests?|__tests__|__snapshots__|__mocks__|specs?|testdata|e2e|cypress)\/|(?:tests?|test[_-][^/]*|[^/]*[._-](?:test|spec|cy)s?)\.\w+$)|(?:[a-z]Tests?|\.snap)(?:\.\w+)?$/;

/** Whether a path is that of a test or its data, by the usual names. */
export function isTestFile(path: string): boolean {
  return TEST_FILE.test(path);
}
