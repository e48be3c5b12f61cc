// The worker's side: it holds the module's objects, secrets included, and calls their methods by name.
import { expose, wrap, type Endpoint } from 'comlink';
import { useHost } from './host.js';
import type { HostApi, Outcome, WorkerApi } from './protocol.js';
import init, * as module from './wasm/maacew.js';

type Methods = Record<string, (...args: unknown[]) => unknown>;

export function serve(endpoint: Endpoint, code: Promise<BufferSource>): void {
  const ready = code.then((bytes) => init({ module_or_path: bytes }));
  const objects = new Map<number, object>([[0, module]]);
  /** For each wallet, the end of its last call. */
  const queues = new WeakMap<object, Promise<unknown>>();
  let handles = 1;

  async function run(handle: number, method: string, args: unknown[]): Promise<Outcome> {
    const object = objects.get(handle) as Methods | undefined;
    if (!object) throw new Error('this wallet has been locked. Open it again');
    if (method === 'free') objects.delete(handle);
    const result = await object[method]?.(...args);
    if (typeof result !== 'object' || result === null) return { value: typeof result === 'string' ? JSON.parse(result, revive) : undefined };
    objects.set(handles, result);
    return { handle: handles++ };
  }

  const api: WorkerApi = {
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
  useHost(wrap<HostApi>(endpoint));
  expose(api, endpoint);
}

/** Makes the `BigInt` and `FileBytes` of client/src/results into their types. No name that a stranger chooses has a dollar sign in it. */
function revive(_: string, value: { $bigint?: string; $bytes?: string } | null): unknown {
  if (value?.$bigint !== undefined) return BigInt(value.$bigint);
  if (value?.$bytes !== undefined) return Uint8Array.from(value.$bytes.match(/../g) ?? [], (digits) => parseInt(digits, 16));
  return value;
}
