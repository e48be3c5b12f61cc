// The way into a delegate's or a holder's wallet: make or import it, unlock it, and see a backup saved.
import { browserStorage, memoryStorage, type WalletOptions } from 'maacew';
import { UserError } from './errors.js';
import type { Context } from './context.js';
import { buttons, field, form, type Entered } from './controls.js';
import { card, download, faint, fill, paragraph, reveal, type Child } from './dom.js';
import { remembered } from './memory.js';

const SHORTEST_PASSPHRASE = 12;

interface Lockable {
  lock(): Promise<void>;
}

export interface WalletKind<Wallet extends Lockable> {
  /** What the user knows it as: `key` or `credential`. */
  noun: string;
  /** Its name in this browser. */
  name: string;
  fileName: string;
  /** What is asked for beside a passphrase, to make one. */
  fields: Child[];
  /** What losing it would mean. */
  ifLost: string;
  create(options: WalletOptions, entered: Entered): Promise<Wallet>;
  open(options: WalletOptions): Promise<Wallet>;
  idOf(wallet: Wallet): string;
}

/** Calls `use` once the wallet is open and backed up, with buttons to back it up again and to lock it. Leaving the screen locks it too. */
export async function withWallet<Wallet extends Lockable>(
  view: HTMLElement,
  context: Context,
  leaving: AbortSignal,
  kind: WalletKind<Wallet>,
  use: (wallet: Wallet, controls: HTMLElement) => Promise<void>,
): Promise<void> {
  const storage = browserStorage(kind.name);
  const backedUp = (wallet: Wallet) => remembered('backed-up', kind.idOf(wallet));
  async function sealedFile(): Promise<Uint8Array> {
    const file = await storage.load();
    if (!file) throw new UserError(`this browser no longer has your ${kind.noun}`, 'Reload, and import a backup. If you have none, make a new one.');
    return file;
  }
  const saveBackup = async () => download(kind.fileName, await sealedFile());
  const deriving = <T>(work: Promise<T>) => context.waiting('Deriving the key from your passphrase', work);
  const passphraseField = () => field('Passphrase', 'passphrase', { type: 'password', autocomplete: 'current-password' });

  async function enter(wallet: Wallet): Promise<void> {
    // It may have been locked by its button.
    const lock = () => wallet.lock().catch(() => undefined);
    if (leaving.aborted) return lock();
    leaving.addEventListener('abort', lock);
    const controls = buttons({ 'Save a backup': saveBackup, Lock: () => lock().then(() => reveal(view, unlocking())) }, { lead: false });
    if (backedUp(wallet).get()) return use(wallet, controls);

    const check = form([field('The file that you saved', 'file', { type: 'file' })], 'Check the backup', async (entered) => {
      if (String(await entered.file('file')) !== String(await sealedFile())) throw new UserError('that file is not the backup that you just saved', 'Save the backup again, and choose that file.');
      backedUp(wallet).set('yes');
      await use(wallet, controls);
    });
    const why = paragraph(`A browser may clear what it stores. ${kind.ifLost} The file opens only with your passphrase, here or in the command line.`);
    reveal(view, card('Save a backup', why, buttons({ 'Save the file': saveBackup }), check));
  }

  function unlocking(): HTMLElement {
    const unlock = form([passphraseField()], 'Unlock', async (entered) => enter(await deriving(kind.open({ storage, passphrase: entered.text('passphrase') }))));
    return card(`Unlock your ${kind.noun}`, unlock, faint(`To use another ${kind.noun}, use another profile of your browser.`));
  }

  /** If a later step fails, the form that made the wallet must not be left on the screen. */
  async function enterNew(wallet: Wallet): Promise<void> {
    void navigator.storage?.persist?.();
    await enter(wallet).catch(() => reveal(view, unlocking()));
  }

  async function create(entered: Entered): Promise<void> {
    const passphrase = entered.text('passphrase');
    if (passphrase !== entered.text('again')) throw new UserError('the passphrases differ', 'Type both again.');
    await enterNew(await deriving(kind.create({ storage, passphrase }, entered)));
  }

  async function importFile(entered: Entered): Promise<void> {
    const passphrase = entered.text('passphrase');
    const file = await entered.file('file');
    // Only a file that opens is kept, or a wrong one would hold the place.
    await (await deriving(kind.open({ storage: memoryStorage(file), passphrase }))).lock();
    await storage.store(file, 'create');
    const wallet = await deriving(kind.open({ storage, passphrase }));
    backedUp(wallet).set('yes');
    await enterNew(wallet);
  }

  if (await storage.load()) return fill(view, unlocking());
  const secret = { type: 'password', autocomplete: 'new-password', minlength: String(SHORTEST_PASSPHRASE) };
  const newPassphrase = [
    field('New passphrase', 'passphrase', { ...secret, hint: `At least ${SHORTEST_PASSPHRASE} characters. Nobody can reset it.` }),
    field('Repeat the passphrase', 'again', secret),
  ];
  fill(
    view,
    card(`Make a ${kind.noun}`, form([...kind.fields, ...newPassphrase], `Make the ${kind.noun}`, create)),
    card('Or import one', form([field('A backup, or a wallet file from the command line', 'file', { type: 'file' }), passphraseField()], 'Import', importFile)),
  );
}
