// The caller's side of a worker: it starts one, serves its requests, and calls the objects in it.
import { spawn } from '#spawn';
import { Channel, type Port } from './channel.js';
import { MaacewError } from './error.js';
import { DISCREET, absolute, fetchBytes, type Fetched } from './http.js';
import { askNode, type Node } from './node.js';
import type { CacheStore, WalletStorage } from './storage.js';
import type { WorkerOffer } from './worker.js';

/** `done` of the `total` steps of `task` are finished, `milliseconds` after it began. */
export interface Progress {
  task: string;
  done: number;
  total: number;
  milliseconds: number;
}

export interface ConnectOptions {
  /** The URL of the deployment's public files. It chooses which contracts these are, and is trusted for nothing else. */
  site: string;
  /** It is only read from, and is trusted to report the chain. */
  node: Node;
  /** For how many milliseconds one request to the node is repeated. A minute by default. */
  timeout?: number;
  /** Where wallets keep what they have checked. By default, nowhere. */
  cache?: CacheStore;
  /** For every request but those to a provider. By default, the global one. */
  fetch?: typeof fetch;
  onProgress?(progress: Progress): void;
  /** Something was passed over, or is being waited for, and the work goes on. */
  onWarning?(text: string): void;
}

/** Starts a worker. `keepAlive` says whether a Node program must wait for it. */
export type Spawn = (onCrash: (reason: string) => void) => Port & { keepAlive(isBusy: boolean): void; stop(): void };

export type HostOffer = {
  askNode(request: string): Promise<string>;
  fetchBytes(url: string, bearer: string | undefined, json: Uint8Array | undefined, milliseconds: number, limit: number): Promise<Fetched>;
  loadWallet(storage: number): Promise<Uint8Array | undefined>;
  storeWallet(storage: number, bytes: Uint8Array, isNew: boolean): Promise<void>;
  getCached(name: string): Promise<Uint8Array | undefined>;
  putCached(name: string, bytes: Uint8Array): Promise<void>;
  progress(progress: Progress): void;
  warn(text: string): void;
};

const DEFAULT_TIMEOUT = 60_000;

export class Engine {
  readonly timeout: number;
  readonly #worker: ReturnType<Spawn>;
  readonly #channel: Channel<WorkerOffer>;
  readonly #storages: WalletStorage[] = [];
  #calls = 0;

  private constructor(options: ConnectOptions) {
    this.timeout = options.timeout ?? DEFAULT_TIMEOUT;
    this.#worker = spawn((reason) => this.#end(`the worker has stopped: ${reason}`));
    this.#channel = new Channel(this.#worker, this.#offer(options));
  }

  /** Starts a worker for `connect`, and stops it again if that fails. */
  static async start<T>(options: ConnectOptions, connect: (module: Remote<typeof import('./wasm/maacew.js')>) => Promise<T>): Promise<T> {
    const engine = new Engine(options);
    try {
      return await connect(new Remote(engine, 0));
    } catch (error) {
      engine.close();
      throw error;
    }
  }

  /** The number by which the module asks for `storage`. */
  register(storage: WalletStorage): number {
    return this.#storages.push(storage) - 1;
  }

  async invoke(handle: number, method: string, args: unknown[]): ReturnType<WorkerOffer['invoke']> {
    this.#worker.keepAlive(++this.#calls > 0);
    try {
      return await this.#channel.call('invoke', handle, method, args);
    } finally {
      this.#worker.keepAlive(--this.#calls > 0);
    }
  }

  close(): void {
    this.#end('this connection has been closed');
  }

  #end(reason: string): void {
    this.#channel.end(new MaacewError(reason));
    this.#worker.stop();
  }

  #offer({ node, cache, fetch: send = (...args) => fetch(...args), onProgress, onWarning }: ConnectOptions): HostOffer {
    const post = (url: string, body: string) =>
      send(absolute(url), {
        ...DISCREET,
        redirect: 'follow',
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body,
        signal: AbortSignal.timeout(this.timeout),
      });
    return {
      askNode: async (request) => JSON.stringify(await askNode(node, request, post)),
      fetchBytes: (url, bearer, json, milliseconds, limit) => fetchBytes(send, url, { bearer, json, milliseconds, limit }),
      loadWallet: async (storage) => this.#storages[storage]?.load(),
      storeWallet: async (storage, bytes, isNew) => this.#storages[storage]?.store(bytes, isNew ? 'create' : 'replace'),
      getCached: async (name) => cache?.get(name),
      putCached: async (name, bytes) => void (await cache?.put(name, bytes)),
      progress: (progress) => void onProgress?.(progress),
      warn: (text) => void onWarning?.(text),
    };
  }
}

type Arguments<Method> = Method extends (...args: infer Args) => unknown ? Args : never;
type Made<Method> = Method extends (...args: never[]) => infer Result ? Awaited<Result> : never;

/** One of the module's objects, in the worker. */
export class Remote<Class> {
  constructor(
    readonly engine: Engine,
    private readonly handle: number,
  ) {}

  /** Calls a method that gives data. The type of that is the caller's word. */
  async ask<Result, Name extends keyof Class & string>(method: Name, ...args: Arguments<Class[Name]>): Promise<Result> {
    return ((await this.engine.invoke(this.handle, method, args)) as { value: Result }).value;
  }

  /** Calls a method that gives another object. */
  async make<Name extends keyof Class & string>(method: Name, ...args: Arguments<Class[Name]>): Promise<Remote<Made<Class[Name]>>> {
    return new Remote(this.engine, ((await this.engine.invoke(this.handle, method, args)) as { handle: number }).handle);
  }
}
