import { readFile } from 'node:fs/promises';
import { parentPort } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { serve } from './worker.js';

if (parentPort) serve(nodeEndpoint(parentPort), readFile(new URL('./wasm/maacew_bg.wasm', import.meta.url)));
