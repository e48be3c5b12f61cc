import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { Spawn } from './protocol.js';

export const spawn: Spawn = (onCrash) => {
  // The program's own flags, such as --input-type, are not the worker's.
  const worker = new Worker(new URL('./worker-node.js', import.meta.url), { execArgv: [] });
  worker.on('error', (error) => onCrash(error.message));
  worker.on('exit', (code) => onCrash(`it exited with code ${code}`));
  return {
    endpoint: nodeEndpoint(worker),
    keepAlive: (isBusy) => void (isBusy ? worker.ref() : worker.unref()),
    stop: () => void worker.terminate(),
  };
};
