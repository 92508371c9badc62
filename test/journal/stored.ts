import { join } from 'node:path';
import { prompt, script, writes } from '../support/playbooks.js';
import { specAgent } from '../support/specs.js';

export const FIXTURES = join(import.meta.dirname, 'fixtures');

/** A run with a spawner, a retry, a lesson and a score, which pauses at a review with one task to go. */
export const paused = {
  files: { '.github/baton.yml': 'knowledge: true', n: '0\n' },
  templates: { kid: writes('{{taskId}}.txt') },
  tasks: {
    '1-fan': script('converge spawn x kid; converge spawn y kid', { mode: 'spawner' }),
    '2-raise': script('echo 5 > n', { baton: { score: { cmd: 'cat n', direction: 'max', target: 5 } } }),
    '3-greet': prompt('Write a greeting.', { outputs: ['greeting'], check: 'grep HELLO greeting' }),
    '4-gate': prompt('', { mode: 'gateway', handoff: { artifact: 'greeting' } }),
    '5-ship': script('cat x.txt n greeting > shipped', { outputs: ['shipped'] }),
  },
};

export const agent = specAgent(
  'if grep -q FEEDBACK "$prompt"; then echo HELLO; else echo hello; fi > greeting',
  `echo '{"title": "Greet in capitals", "wrong": "It was in lower case", "worked": "Writing HELLO"}'`,
);

export const ways = { 'in-place': [], isolated: ['--isolated'] };
