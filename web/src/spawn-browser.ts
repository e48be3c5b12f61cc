import type { Spawn } from './engine.js';

export const spawn: Spawn = (onCrash) => {
  // In this form, a bundler finds the worker and takes it along.
  const worker = new Worker(new URL('./worker-browser.js', import.meta.url), { type: 'module' });
  worker.addEventListener('error', (event) => onCrash(event.message ?? 'its script did not load'));
  return {
    post: (message) => worker.postMessage(message),
    listen: (receive) => worker.addEventListener('message', (event) => receive(event.data)),
    keepAlive: () => undefined,
    stop: () => worker.terminate(),
  };
};
