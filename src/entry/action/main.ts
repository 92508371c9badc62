import fs from 'node:fs';

// The main step leaves its scratch folder only if it has work to save. Otherwise the post step need load nothing.
const scratch = process.env.STATE_scratch;
if (!scratch) await (await import('./steps.js')).mainStep();
else if (fs.existsSync(scratch)) await (await import('./steps.js')).postStep(scratch);
