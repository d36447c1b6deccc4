import { expose } from 'comlink';
import { EngineHost } from '../../lib/engine/engine.ts';
import { SpareBuffers } from '../../lib/engine/spare-buffers.ts';

expose(new EngineHost(new SpareBuffers()));
