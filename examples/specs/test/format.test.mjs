import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format } from '../src/format.mjs';

test('an hour and a half', () => assert.equal(format(5400), '1h30m'));
