import assert from 'node:assert/strict';
import { test } from 'node:test';
import { total } from '../src/total.mjs';

test('each item counts as often as it is in the basket', () => {
  assert.equal(total([{ cents: 250, count: 2 }]), 500);
});
