import type { Remote } from './engine.js';
import { absolute } from './http.js';
import { bytes, text, toJson } from './input.js';
import type { Backing, Hex, Requested, Show, SyncReport } from './results.js';
import type { Terms } from './types.js';
import type * as module from './wasm/maacew.js';

/** A holder's open wallet. A method that changes it saves it first. An `epoch` is by default the latest sealed one. */
export class Holder {
  readonly #remote: Remote<module.Holder>;

  private constructor(
    remote: Remote<module.Holder>,
    /** The id that issuers list its credential under. */
    readonly credential: Hex,
  ) {
    this.#remote = remote;
  }

  /** @internal */
  static async of(remote: Remote<module.Holder>): Promise<Holder> {
    return new Holder(remote, await remote.ask('credential'));
  }

  /** Asks an issuer's service for backing, which shows it the open values. `id` is what its stakeholder approves. */
  async request(issuer: string, invitation?: string): Promise<Requested> {
    return this.#remote.ask('request', absolute(issuer), invitation && text(invitation));
  }

  /** The same as a file for the issuer in `slot` alone. It holds a secret ticket. */
  async application(slot: number, invitation?: string): Promise<Uint8Array> {
    return this.#remote.ask('application', slot, invitation && text(invitation));
  }

  /** Takes an issuer's reply from a file. */
  async importReply(reply: Uint8Array, epoch?: number): Promise<Backing> {
    return this.#remote.ask('importReply', bytes(reply), epoch);
  }

  /** Fetches and checks answers and renewals from every issuer that was asked. One issuer's failure costs only its backing. */
  async sync(epoch?: number): Promise<SyncReport> {
    return this.#remote.ask('sync', epoch);
  }

  async status(epoch?: number): Promise<Backing> {
    return this.#remote.ask('status', epoch);
  }

  /** Makes a show, and verifies it. Nothing is sent. `circuitKeys` are the files of `maacew circuit setup` that its predicates need. */
  async show(terms: Terms, circuitKeys: Uint8Array[] = []): Promise<Show> {
    return this.#remote.ask('show', toJson(terms), toJson(circuitKeys));
  }

  /** Wipes its secrets from the worker. Every later call fails. */
  async lock(): Promise<void> {
    return this.#remote.ask('free');
  }
}
