import { expect, test } from 'vitest';
import { readQuestion } from '../../src/agents/parse-answer.js';

test.each([
  'BLOCKED: EUR or USD?',
  'I read the code.\n\nBLOCKED: EUR or USD?\n',
  'I read the code.\r\nBLOCKED:EUR or USD?\r\n',
  '**BLOCKED:** EUR or USD?',
  '**BLOCKED**: EUR or USD?',
  '**BLOCKED: EUR or USD?**',
  '`BLOCKED: EUR or USD?`',
  '- BLOCKED: EUR or USD?',
  '  * __BLOCKED:__ EUR or USD?',
  '2. **BLOCKED:** EUR or USD?',
  '> BLOCKED: EUR or USD?',
  '## ⛔ BLOCKED:\n\nEUR or USD?',
  '```\nBLOCKED: by a firewall\n```\nBLOCKED: EUR or USD?',
])('a question is read from %j', (answer) => {
  expect(readQuestion(answer)).toBe('EUR or USD?');
});

test.each([
  'I was BLOCKED: then I found it.',
  'UNBLOCKED: it works.',
  'Blocked: 3 requests',
  'BLOCKED users now get a 403.',
  '**BLOCKED** users now get a 403.',
  '"BLOCKED: why" is what I would write.',
  'Done.\n- **BLOCKED:** none.',
  'The log says:\n```\nBLOCKED: 10.0.0.1\n```',
])('there is no question in %j', (answer) => {
  expect(readQuestion(answer)).toBeUndefined();
});

test.each([
  ['keeps the lines that follow it', 'BLOCKED: Which?\n- EUR\n- USD', 'Which?\n- EUR\n- USD'],
  ['keeps its own code spans', 'BLOCKED: `a` or `b`', '`a` or `b`'],
  ['says so if it is empty', 'BLOCKED:', 'The agent is blocked, and did not say why.'],
])('a question %s', (_, answer, question) => {
  expect(readQuestion(answer)).toBe(question);
});
