import fs from 'node:fs';

// This file is both the main and the post step. The post step loads nothing unless the main step left work to save,
// or services to stop.
const { STATE_scratch: scratch, STATE_network: network } = process.env;
if (!scratch) await (await import('./steps.js')).mainStep();
else if (network) await (await import('./recipe-mode.js')).afterRecipe(network);
else if (fs.existsSync(scratch)) await (await import('./steps.js')).postStep(scratch);
