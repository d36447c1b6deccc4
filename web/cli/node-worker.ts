import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { EngineHost } from '../lib/engine/engine.ts';
import { SpareBuffers } from '../lib/engine/spare-buffers.ts';

if (parentPort) expose(new EngineHost(new SpareBuffers()), nodeEndpoint(parentPort));
