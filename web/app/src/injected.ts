// The user's own wallet, found by EIP-6963. Only the screens that send a transaction import this file.
import type { Hex, Transaction } from 'maacew';
import { UserError } from './errors.js';
import type { Context } from './context.js';
import { buttons, problem } from './controls.js';
import { card, element, fill, foreign, paragraph, reveal } from './dom.js';
import { remembered } from './memory.js';

interface Provider {
  request(request: { method: string; params?: unknown[] }): Promise<unknown>;
  on?(event: string, listener: () => void): void;
  removeListener?(event: string, listener: () => void): void;
}

interface Announced {
  info: { name: string; rdns: string };
  provider: Provider;
}

const POLL_TIME = 1000;
const EVENTS = ['accountsChanged', 'chainChanged'];
const lastUsed = remembered('wallet');

/** An account of the user's, in a wallet that is on the DAO's chain. */
export class Account {
  readonly #pending;

  constructor(
    readonly provider: Provider,
    readonly address: Hex,
    private readonly chainId: number,
    private readonly context: Context,
    /** Fires when the user leaves the screen, or the wallet changes its account or its chain. */
    readonly signal: AbortSignal,
  ) {
    this.#pending = remembered('pending', chainId, address);
  }

  /** Has the wallet sign and send, and waits until that is mined. */
  async send({ to, data }: Transaction): Promise<void> {
    if (this.isWaiting()) await this.finishWaiting();
    if ((await chainOf(this.provider)) !== this.chainId) throw new UserError('your wallet is on another chain now', `Switch it back to chain ${this.chainId}.`);
    const params = [{ from: this.address, to, data, chainId: hex(this.chainId) }];
    const hash = await this.context.waiting('Confirm in your wallet', this.provider.request({ method: 'eth_sendTransaction', params }));
    this.#pending.set(String(hash));
    // By its own hash: another tab may forget it, which says nothing of how it went.
    await this.#follow(String(hash), () => true);
  }

  /** Whether a transaction has been sent and not seen mined, perhaps before a reload. */
  isWaiting(): boolean {
    return this.#pending.get() !== null;
  }

  /** For a transaction that the wallet has replaced or dropped, which would never be mined. */
  stopWaiting(): void {
    this.#pending.clear();
  }

  /** Waits until the remembered transaction is mined, or forgotten. */
  async finishWaiting(): Promise<void> {
    const hash = this.#pending.get();
    if (hash) await this.#follow(hash, () => this.#pending.get() === hash);
  }

  async #follow(hash: string, isAwaited: () => boolean): Promise<void> {
    while (isAwaited()) {
      this.signal.throwIfAborted();
      const lookUp = this.provider.request({ method: 'eth_getTransactionReceipt', params: [hash] });
      const receipt = (await lookUp.catch(() => null)) as { status: Hex } | null;
      if (receipt) {
        if (this.#pending.get() === hash) this.#pending.clear();
        if (Number(receipt.status) === 1) return;
        throw new UserError('your transaction was mined, and reverted', 'If it was a mandate, someone may have taken its seat first. Review the mandate again to get another seat.');
      }
      await this.context.waiting('Waiting for your transaction. If your wallet has replaced it, reload', new Promise((resolve) => setTimeout(resolve, POLL_TIME)));
    }
  }
}

/** Leads the user to an account on the right chain, and calls `use` with it. It starts again whenever either changes. */
export async function withAccount(view: HTMLElement, context: Context, leaving: AbortSignal, use: (account: Account) => Promise<void>): Promise<void> {
  const { chainId } = await context.dao();
  const wallets = new Map<string, Announced>();
  let chosen: Announced | undefined;
  let session = new AbortController();

  function offerWallets(place = fill): void {
    const rows = [...wallets.values()].map((wallet) => buttons({ [`Connect ${wallet.info.name}`]: () => choose(wallet, 'eth_requestAccounts') }));
    const none = paragraph("No browser wallet was found. Install one, or on a phone, open this page in your wallet's own browser.");
    place(view, card('Connect a wallet', ...(rows.length ? rows : [none])));
  }

  function forgetWallet(): void {
    session.abort();
    for (const event of EVENTS) chosen?.provider.removeListener?.(event, restart);
    chosen = undefined;
  }

  async function choose(wallet: Announced, method: string): Promise<void> {
    const accounts = (await wallet.provider.request({ method })) as Hex[];
    if (!accounts.length || leaving.aborted) return;
    forgetWallet();
    chosen = wallet;
    lastUsed.set(wallet.info.rdns);
    for (const event of EVENTS) wallet.provider.on?.(event, restart);
    await restart();
  }

  function disconnect(): void {
    forgetWallet();
    lastUsed.clear();
    offerWallets(reveal);
  }

  async function restart(): Promise<void> {
    session.abort();
    const { signal } = (session = new AbortController());
    if (!chosen) return;
    const { provider, info } = chosen;
    const others = { 'Use another wallet': disconnect };
    try {
      const [address] = (await provider.request({ method: 'eth_accounts' })) as Hex[];
      const found = await chainOf(provider);
      if (signal.aborted) return;
      if (!address) return disconnect();
      if (found !== chainId) {
        const switchChain = () => provider.request({ method: 'wallet_switchEthereumChain', params: [{ chainId: hex(chainId) }] }).then(restart);
        const words = paragraph(foreign(info.name), ` is on chain ${found}, and this DAO is on chain ${chainId}.`);
        return reveal(view, card('Switch chains', words, buttons({ [`Switch to chain ${chainId}`]: switchChain, ...others })));
      }
      const account = new Account(provider, address, chainId, context, signal);
      if (account.isWaiting()) {
        const words = paragraph('You sent a transaction earlier, and it has not been mined yet. If your wallet has replaced or dropped it, stop waiting.');
        reveal(view, card('Waiting for your transaction', words, buttons({ 'Stop waiting': () => account.stopWaiting() }, { lead: false })));
        await account.finishWaiting();
      }
      await use(account);
    } catch (error) {
      if (!signal.aborted) reveal(view, element('h2', {}, 'That did not work'), problem(error), buttons({ 'Try again': restart, ...others }));
    }
  }

  function announced(event: Event): void {
    const wallet = (event as CustomEvent<Announced>).detail;
    if (wallets.has(wallet.info.rdns)) return;
    wallets.set(wallet.info.rdns, wallet);
    if (chosen) return;
    offerWallets();
    // This asks the user nothing. If the wallet is locked, its button stays.
    if (wallet.info.rdns === lastUsed.get()) choose(wallet, 'eth_accounts').catch(() => undefined);
  }

  if (leaving.aborted) return;
  leaving.addEventListener('abort', forgetWallet);
  offerWallets();
  addEventListener('eip6963:announceProvider', announced, { signal: leaving });
  dispatchEvent(new Event('eip6963:requestProvider'));
}

const hex = (number: number) => `0x${number.toString(16)}`;
const chainOf = async (provider: Provider) => Number(await provider.request({ method: 'eth_chainId' }));
