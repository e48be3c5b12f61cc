import { Worker } from 'node:worker_threads';
import type { Spawn } from './engine.js';

export const spawn: Spawn = (onCrash) => {
  // The program's own flags, such as --input-type, are not the worker's.
  const worker = new Worker(new URL('./worker-node.js', import.meta.url), { execArgv: [] });
  worker.on('error', (error) => onCrash(error.message));
  return {
    post: (message) => worker.postMessage(message),
    listen: (receive) => void worker.on('message', receive),
    keepAlive: (isBusy) => void (isBusy ? worker.ref() : worker.unref()),
    stop: () => void worker.terminate(),
  };
};
