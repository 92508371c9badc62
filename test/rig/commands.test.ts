import { describe, expect, test } from 'vitest';
import { Masks } from './runner/masks.js';
import { jobOf, printed, runJob, runJobs, scripts } from './testing.js';

describe('workflow commands', () => {
  test('are found on both streams, after whitespace, after a CR and, in the legacy form, anywhere', async () => {
    const job = await runJob(
      scripts(
        'echo "  ::error title=a%2Cb,line=3::one%0Atwo%250A"',
        'echo "::warning::from stderr" >&2',
        "printf 'prefix\\r::notice::after a return'",
        'echo "prefix ##[notice title=t;line=1]legacy"',
        'echo "prefix ::error::inert"; echo "::unknown::inert"',
      ),
    );
    expect(job.annotations).toEqual([
      { level: 'error', message: 'one\ntwo%0A', properties: { title: 'a,b', line: '3' } },
      { level: 'warning', message: 'from stderr', properties: {} },
      { level: 'notice', message: 'after a return', properties: {} },
      { level: 'notice', message: 'legacy', properties: { title: 't', line: '1' } },
    ]);
    expect(job.conclusion).toBe('success');
  });

  test('are suspended between stop-commands and its token', async () => {
    const lines = [
      '::stop-commands::long-token',
      '::add-mask::a',
      '##[error]b',
      '::long-token::',
      '::set-output name=x::c',
    ];
    const job = await runJob(scripts(`printf '%s\\n' ${lines.map((line) => `'${line}'`).join(' ')}`));
    expect(job.commands.map(({ name }) => name)).toEqual(['stop-commands', 'set-output']);
    expect(job.steps[0]?.outputs).toEqual({ x: 'c' });
    expect(printed(job)).toEqual(['::add-mask::a', '::***::']);
  });

  test.each(['::set-env name=A::b', '::stop-commands::error'])('%s fails the step', async (line) => {
    expect((await runJob(scripts(`echo '${line}'`))).conclusion).toBe('failure');
  });
});

describe('masks', () => {
  test('cover each line of a secret, its encodings, and secrets that overlap', () => {
    const masks = new Masks();
    for (const secret of ['first"line\n  second<line', 'abcd', 'cdef']) masks.add(secret);
    const forms = ['second<line', 'first\\"line', 'second%3Cline', 'second&lt;line', btoa('first"line'), 'abcdef'];
    expect(masks.apply(forms.join(' '))).toBe('*** *** *** *** *** ***');
  });

  test('hide secrets in logs and summaries and drop outputs, in the jobs that name them', async () => {
    const outputs = { leak: 'has hunter2 in it', safe: 'fine' };
    const steps = scripts('echo "::add-mask::added"; echo hunter2 added | tee "$GITHUB_STEP_SUMMARY"');
    const run = await runJobs(
      { named: { env: { KEY: '${{ secrets.KEY }}' }, outputs, ...steps }, unnamed: { outputs, ...steps } },
      { secrets: { KEY: 'hunter2' } },
    );
    const named = jobOf(run, 'named');
    expect([printed(named), named.summary, named.outputs]).toEqual([['*** ***'], '*** ***\n', { safe: 'fine' }]);
    expect(named.annotations).toMatchObject([{ message: "Skip output 'leak' since it may contain secret." }]);
    expect([run.conclusion, jobOf(run, 'unnamed').outputs]).toEqual(['success', outputs]);
  });
});

describe('limits', () => {
  const characters = (count: number) => `head -c ${count} /dev/zero | tr '\\0' x`;

  test('a summary over 1 MiB is left out, and the step still passes', async () => {
    const sizes = [2 ** 20, 2 ** 20 + 1];
    const job = await runJob(scripts(...sizes.map((size) => `${characters(size)} > "$GITHUB_STEP_SUMMARY"`)));
    expect([job.conclusion, job.summary.length]).toEqual(['success', 2 ** 20]);
    expect(job.annotations).toMatchObject([{ level: 'error', message: expect.stringContaining('upload aborted') }]);
  });

  test('outputs over 1 MB as UTF-16 fail the job', async () => {
    const job = await runJob({
      outputs: { big: '${{ steps.big.outputs.x }}' },
      steps: [{ id: 'big', run: `echo "x=$(${characters(2 ** 19)})" >> "$GITHUB_OUTPUT"` }],
    });
    expect([job.conclusion, job.outputs]).toEqual(['failure', {}]);
  });

  test('annotations are cut in number and in length', async () => {
    const eleven = 'for n in {1..11}; do echo "::warning::$n"; done';
    const job = await runJob(scripts(`echo "::error::$(${characters(5000)})"`, ...Array(6).fill(eleven)));
    const messages = job.annotations.map(({ message }) => message);
    expect([messages.length, messages[0]?.length, messages.includes('11')]).toEqual([50, 4096, false]);
  });
});
