// npm run build, and npm's `prepare`. With HEARTHCAST_OFFLINE set, the data step downloads nothing.
import { FOR_BUILD, setUp } from './setup.mjs';
import { buildAll } from './steps.mjs';

setUp(FOR_BUILD);
buildAll({ offline: Boolean(process.env.HEARTHCAST_OFFLINE) });
