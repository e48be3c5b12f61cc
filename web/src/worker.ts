// The worker's side: it holds the module's objects, secrets included, and calls their methods by name.
import { Channel, type Port } from './channel.js';
import type { HostOffer } from './engine.js';
import { MaacewError } from './error.js';
import { useHost } from './host.js';
import init, * as module from './wasm/maacew.js';

/** What a method gave: plain data, or the handle of an object that stays in the worker. */
export type Outcome = { value: unknown } | { handle: number };

export type WorkerOffer = {
  /** Handle 0 is the module itself. */
  invoke(handle: number, method: string, args: unknown[]): Promise<Outcome>;
};

type Methods = Record<string, (...args: unknown[]) => unknown>;

export function serve(port: Port, code: Promise<BufferSource>): void {
  const ready = code.then((bytes) => init({ module_or_path: bytes }));
  const objects = new Map<number, object>([[0, module]]);
  /** For each wallet, the end of its last call. */
  const queues = new WeakMap<object, Promise<unknown>>();
  let handles = 1;

  async function run(handle: number, method: string, args: unknown[]): Promise<Outcome> {
    const object = objects.get(handle) as Methods | undefined;
    if (!object) throw new MaacewError('this wallet has been locked');
    if (method === 'free') objects.delete(handle);
    try {
      const result = await object[method]?.(...args);
      if (typeof result !== 'object' || result === null) return { value: typeof result === 'string' ? JSON.parse(result, revive) : undefined };
      objects.set(handles, result);
      return { handle: handles++ };
    } catch (thrown) {
      if (typeof thrown !== 'string') throw thrown;
      const { message, kind, code } = JSON.parse(thrown);
      throw new MaacewError(message, kind, code);
    }
  }

  const offer: WorkerOffer = {
    async invoke(handle, method, args) {
      await ready;
      const object = objects.get(handle);
      if (!(object instanceof module.Delegate || object instanceof module.Holder)) return run(handle, method, args);
      // A wallet's methods change it, so they take turns.
      const outcome = (queues.get(object) ?? Promise.resolve()).then(() => run(handle, method, args));
      queues.set(object, outcome.catch(() => undefined));
      return outcome;
    },
  };
  useHost(new Channel<HostOffer>(port, offer));
}

/** Undoes `big` and `bytes` of wasm/src/convert.rs. No name that a stranger chooses has a dollar sign in it. */
function revive(_: string, value: { $bigint?: string; $bytes?: string } | null): unknown {
  if (value?.$bigint !== undefined) return BigInt(value.$bigint);
  if (value?.$bytes !== undefined) return Uint8Array.from(value.$bytes.match(/../g) ?? [], (digits) => parseInt(digits, 16));
  return value;
}
