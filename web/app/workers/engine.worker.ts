import { expose } from 'comlink';
import { EngineHost } from '../../lib/engine/engine.ts';

expose(new EngineHost());
