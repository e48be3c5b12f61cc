// Calls in both directions between the caller's thread and a worker.
import { MaacewError, type ErrorKind } from './error.js';

/** One end of a worker's messages. */
export interface Port {
  post(message: unknown): void;
  listen(receive: (message: unknown) => void): void;
}

/** The functions that one end offers the other. */
type Offer = Record<string, (...args: never[]) => unknown>;

interface Failure {
  message: string;
  kind: ErrorKind;
  code: string | null;
}

type Message = { id: number; name: string; args: unknown[] } | { id: number; value: unknown } | { id: number; failure: Failure };

export class Channel<Theirs extends Offer> {
  readonly #port: Port;
  readonly #waiting = new Map<number, { resolve(value: never): void; reject(error: Error): void }>();
  #calls = 0;
  #ended?: MaacewError;

  constructor(port: Port, ours: Offer) {
    this.#port = port;
    port.listen((message) => void this.#receive(message as Message, ours));
  }

  call<Name extends keyof Theirs & string>(name: Name, ...args: Parameters<Theirs[Name]>): Promise<Awaited<ReturnType<Theirs[Name]>>> {
    return new Promise((resolve, reject) => {
      if (this.#ended) throw this.#ended;
      const id = this.#calls++;
      this.#port.post({ id, name, args });
      this.#waiting.set(id, { resolve, reject });
    });
  }

  /** Fails every call that waits, and every later one. */
  end(reason: MaacewError): void {
    this.#ended ??= reason;
    for (const { reject } of this.#waiting.values()) reject(reason);
    this.#waiting.clear();
  }

  async #receive(message: Message, ours: Offer): Promise<void> {
    const { id } = message;
    if ('name' in message) {
      try {
        this.#port.post({ id, value: await ours[message.name]?.(...(message.args as never[])) });
      } catch (thrown) {
        this.#port.post({ id, failure: failureOf(thrown) });
      }
      return;
    }
    const waiting = this.#waiting.get(id);
    this.#waiting.delete(id);
    if ('value' in message) waiting?.resolve(message.value as never);
    else waiting?.reject(new MaacewError(message.failure.message, message.failure.kind, message.failure.code));
  }
}

/** An error's own fields do not survive a message. */
function failureOf(thrown: unknown): Failure {
  if (thrown instanceof MaacewError) return { message: thrown.message, kind: thrown.kind, code: thrown.code };
  return { message: thrown instanceof Error ? thrown.message : String(thrown), kind: 'other', code: null };
}
