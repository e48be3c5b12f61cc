import type { Spawn } from './protocol.js';

export const spawn: Spawn = (onCrash) => {
  // In this form, a bundler finds the worker and takes it along.
  const worker = new Worker(new URL('./worker-browser.js', import.meta.url), { type: 'module' });
  worker.addEventListener('error', (event) => onCrash(event.message ?? 'its script did not load'));
  return { endpoint: worker, keepAlive: () => undefined, stop: () => worker.terminate() };
};
