import { serve } from '../dist/app/index.js';

await serve(import.meta.dirname);
