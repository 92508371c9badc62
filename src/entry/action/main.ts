import fs from 'node:fs';

// This file is both the main and the post step. The post step loads nothing unless the main step left work to save.
const scratch = process.env.STATE_scratch;
if (!scratch) await (await import('./steps.js')).mainStep();
else if (fs.existsSync(scratch)) await (await import('./steps.js')).postStep(scratch);
