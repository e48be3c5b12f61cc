// What the caller's thread and a worker offer each other. Comlink carries the calls in both directions, on the worker's own port.
import type { Endpoint } from 'comlink';
import type { Fetched } from './http.js';

/** `done` of the `total` steps of `task` are finished, `milliseconds` after it began. */
export interface Progress {
  task: string;
  done: number;
  total: number;
  milliseconds: number;
}

/** Starts a worker. `keepAlive` says whether a Node program must wait for it. */
export type Spawn = (onCrash: (reason: string) => void) => { endpoint: Endpoint; keepAlive(isBusy: boolean): void; stop(): void };

/** What a method gave: plain data, or the handle of an object that stays in the worker. */
export type Outcome = { value: unknown } | { handle: number };

export interface WorkerApi {
  /**
   * Calls a method of one of the module's objects. Handle 0 is the module itself.
   *
   * Objects have handles, and not Comlink's proxies. Each proxy opens a port of its own, which keeps a Node program from exiting.
   */
  invoke(handle: number, method: string, args: unknown[]): Promise<Outcome>;
}

export interface HostApi {
  askNode(request: string): Promise<string>;
  fetchBytes(url: string, bearer: string | undefined, json: Uint8Array | undefined, milliseconds: number, limit: number): Promise<Fetched>;
  loadWallet(storage: number): Promise<Uint8Array | undefined>;
  storeWallet(storage: number, bytes: Uint8Array, isNew: boolean): Promise<void>;
  getCached(name: string): Promise<Uint8Array | undefined>;
  putCached(name: string, bytes: Uint8Array): Promise<void>;
  progress(progress: Progress): void;
  warn(text: string): void;
}
