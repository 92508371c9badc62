import { UserError } from '../errors.js';
import { renderJob } from '../report/markdown.js';
import { positionOf } from '../rounds/checkpoint.js';
import { Outbox } from '../rounds/outbox.js';
import { work } from '../rounds/work.js';
import { listSome } from '../text.js';
import { hostOf, type JobContext, siteOf } from './job.js';

export async function workMode(context: JobContext): Promise<void> {
  const { inputs, log } = context;
  const { journal: handle, job } = inputs;
  if (!handle || !job) {
    throw new UserError(
      `"mode: work" needs the input "${handle ? 'job' : 'journal'}", which is empty. Pass the plan's "journal" output, and one value of its "matrix" as "job". GitHub also empties an output that holds a secret's text.`,
    );
  }

  const touched = new Set<string>();
  const { run, end } = await work(await siteOf(context), {
    handle,
    job,
    host: hostOf(context),
    onEvent(running, event) {
      log.event(running, event);
      if (event.type === 'turn-started' || event.type === 'rechecked') touched.add(event.task);
    },
    onWarning: (message) => log.warn(message),
  });

  log.project = positionOf(run.state).source.project;
  log.summary(renderJob(run, job, touched));
  log.annotateTasks(run, touched);
  const failed = [...touched].filter((id) => run.stateOf(id).failure);
  if (end.how === 'misconfigured') log.fail(end.message ?? '');
  else if (end.how === 'interrupted') log.fail('The job was cancelled. What it had finished is saved.');
  else if (failed.length > 0) log.fail(`${listSome(failed)} did not pass.`);
}

/** Sends what a killed main step had finished. */
export async function afterWork({ git, store, scratch }: JobContext): Promise<void> {
  if (git) await Outbox.recover({ git, store, scratch })?.close({ how: 'interrupted' });
}
