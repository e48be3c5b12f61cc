// What the module imports. Each is passed on to the caller's thread, so the worker makes no request of its own.
import type { Channel } from './channel.js';
import type { HostOffer } from './engine.js';

let host: Channel<HostOffer>;
/** When each task that is under way began. */
const starts = new Map<string, number>();

export function useHost(channel: Channel<HostOffer>): void {
  host = channel;
}

function forward<Name extends keyof HostOffer>(name: Name) {
  return (...args: Parameters<HostOffer[Name]>) => host.call(name, ...args);
}

export const askNode = forward('askNode');
export const fetchBytes = forward('fetchBytes');
export const loadWallet = forward('loadWallet');
export const storeWallet = forward('storeWallet');
export const getCached = forward('getCached');
export const putCached = forward('putCached');

export function progress(task: string, done: number, total: number): void {
  const now = performance.now();
  if (done === 0) starts.set(task, now);
  // A listener that throws must not end the work.
  host.call('progress', { task, done, total, milliseconds: now - (starts.get(task) ?? now) }).catch(() => undefined);
}

export function warn(text: string): void {
  host.call('warn', text).catch(() => undefined);
}
