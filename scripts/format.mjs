// npm run format
import { format } from './lint.mjs';

format();
