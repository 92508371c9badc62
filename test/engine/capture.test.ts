import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Capture } from '../../src/engine/process/capture-output.js';

test('however a stream is cut into chunks, its head and tail are kept, and the rest is counted', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ maxLength: 20 })), (chunks) => {
      const capture = new Capture(16);
      for (const chunk of chunks) capture.write(chunk);
      const all = chunks.join('');
      const cut = `${all.slice(0, 4)}\n[... ${all.length - 16} characters left out ...]\n${all.slice(-12)}`;
      expect(capture.text).toBe(all.length > 16 ? cut : all);
    }),
    { seed: 1, numRuns: 500 },
  );
});
