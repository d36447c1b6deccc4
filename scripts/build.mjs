// npm run build. With --offline, the data step downloads nothing.
import { FOR_BUILD, setUp } from './setup.mjs';
import { buildAll } from './steps.mjs';

setUp(FOR_BUILD);
buildAll({ offline: process.argv.includes('--offline') });
