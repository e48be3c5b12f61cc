// What the module imports. Each is passed on to the caller's thread, so the worker makes no request of its own.
import type { Remote } from 'comlink';
import type { HostApi } from './protocol.js';

let host: Remote<HostApi>;
/** When each task that is under way began. */
const starts = new Map<string, number>();

export function useHost(remote: Remote<HostApi>): void {
  host = remote;
}

export const askNode: HostApi['askNode'] = (...args) => host.askNode(...args);
export const fetchBytes: HostApi['fetchBytes'] = (...args) => host.fetchBytes(...args);
export const loadWallet: HostApi['loadWallet'] = (...args) => host.loadWallet(...args);
export const storeWallet: HostApi['storeWallet'] = (...args) => host.storeWallet(...args);
export const getCached: HostApi['getCached'] = (...args) => host.getCached(...args);
export const putCached: HostApi['putCached'] = (...args) => host.putCached(...args);

export function progress(task: string, done: number, total: number): void {
  const now = performance.now();
  if (done === 0) starts.set(task, now);
  // A listener that throws must not end the work.
  host.progress({ task, done, total, milliseconds: now - (starts.get(task) ?? now) }).catch(() => undefined);
}

export function warn(text: string): void {
  host.warn(text).catch(() => undefined);
}
