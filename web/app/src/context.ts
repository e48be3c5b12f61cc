// What every screen is given: the configuration, and the connections that are shared.
import { browserCache, connectDao, connectRegistry, type ConnectOptions, type Dao, type Node, type Progress, type Registry } from 'maacew';
import { sentence } from './errors.js';
import type { Config } from './config.js';

/** A page should say that a node is gone long before a command would. */
const NODE_TIMEOUT = 20_000;
const WARNING_TIME = 8000;

export class Context {
  /** Both read through the DAO's own node, which is never told of a connected account. */
  readonly dao = once(() => this.connectDao(this.config.node));
  readonly registry = once((): Promise<Registry> => connectRegistry(this.#options(this.config.registrySite, this.config.node)));
  readonly #line: HTMLElement;
  #warning?: ReturnType<typeof setTimeout>;

  constructor(
    readonly config: Config,
    progressLine: HTMLElement,
  ) {
    this.#line = progressLine;
  }

  connectDao(node: Node): Promise<Dao> {
    const { site, relayer, mirrors } = this.config;
    return connectDao({ ...this.#options(site, node), mirrors: relayer ? [relayer, ...mirrors] : mirrors });
  }

  /** Shows what is being waited for until `work` ends. */
  async waiting<T>(text: string, work: Promise<T>): Promise<T> {
    this.#say(`${text}…`);
    try {
      return await work;
    } finally {
      this.#say('');
    }
  }

  #options(site: string | undefined, node: Node): ConnectOptions {
    return {
      site: site ?? '',
      node,
      timeout: NODE_TIMEOUT,
      cache: browserCache(),
      onProgress: ({ task, done, total }: Progress) => {
        const count = total > 1 ? ` ${done} of ${total}` : '';
        this.#say(done === total ? '' : `${sentence(task).slice(0, -1)}…${count}`);
      },
      onWarning: (text) => {
        clearTimeout(this.#warning);
        this.#line.textContent = text;
        this.#warning = setTimeout(() => {
          this.#warning = undefined;
          this.#say('');
        }, WARNING_TIME);
      },
    };
  }

  /** A warning stays for long enough to be read. */
  #say(text: string): void {
    if (this.#warning === undefined) this.#line.textContent = text;
  }
}

/** One visit to a screen. `signal` fires when the user leaves it. */
export type Screen = (view: HTMLElement, context: Context, signal: AbortSignal) => Promise<void>;

/** Keeps the first success of `make`. A failure is tried again. */
function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () =>
    (made ??= make().catch((error) => {
      made = undefined;
      throw error;
    }));
}
