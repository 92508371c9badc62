import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../src/parse.mjs';

test('an hour and a half', () => assert.equal(parse('1h30m'), 5400));
