import { readFile } from 'node:fs/promises';
import { parentPort } from 'node:worker_threads';
import { serve } from './worker.js';

serve(
  {
    post: (message) => parentPort?.postMessage(message),
    listen: (receive) => void parentPort?.on('message', receive),
  },
  readFile(new URL('./wasm/maacew_bg.wasm', import.meta.url)),
);
