// Where wallets and caches are kept. Each only ever sees ciphertext.

/** One wallet's file. Its bytes are those of the command line's `--wallet`. */
export interface WalletStorage {
  /** The bytes that were last stored, if there are any. */
  load(): Promise<Uint8Array | undefined>;
  /** Stores the bytes whole or not at all. With `create`, it must refuse if there is a wallet already. */
  store(bytes: Uint8Array, mode: 'create' | 'replace'): Promise<void>;
}

/** What wallets have checked. Entries are authenticated by their wallet's key, and any may be lost. */
export interface CacheStore {
  get(name: string): Promise<Uint8Array | undefined>;
  put(name: string, bytes: Uint8Array): Promise<void>;
}

const EXISTS = 'there is a wallet here already, and a wallet is never overwritten';
const DATABASE = 'maacew';
const VERSION = 1;
const STORES = ['wallets', 'cache'] as const;

/** A wallet in memory, which starts as `file` or empty. Write what `load` gives wherever you keep files. */
export function memoryStorage(file?: Uint8Array): WalletStorage {
  return {
    load: async () => file,
    async store(bytes, mode) {
      if (file && mode === 'create') throw new Error(EXISTS);
      file = bytes;
    },
  };
}

/** The wallet called `name` in this origin's IndexedDB. A browser may clear that, so have the user keep a backup. */
export function browserStorage(name: string): WalletStorage {
  /** What the wallet was opened from. If the database has something else by now, another tab has written to it. */
  let known: Uint8Array | undefined;
  return {
    async load() {
      const found = await read('wallets', name);
      known ??= found;
      return found;
    },
    async store(bytes, mode) {
      await write('wallets', name, bytes, (found) => {
        if (mode === 'create') return found && EXISTS;
        return areEqual(found, known) ? undefined : 'the wallet has been changed in another tab: reload this one';
      });
      known = bytes;
    },
  };
}

/** A cache in this origin's IndexedDB. */
export function browserCache(): CacheStore {
  return { get: (name) => read('cache', name), put: (name, bytes) => write('cache', name, bytes, () => undefined) };
}

function areEqual(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a?.length === b?.length && (a ?? []).every((byte, place) => byte === b?.[place]);
}

/** Runs one transaction on one store, and waits until it is on disk. */
async function transact(name: (typeof STORES)[number], mode: IDBTransactionMode, use: (store: IDBObjectStore) => void): Promise<void> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, VERSION);
    opening.onupgradeneeded = () => STORES.forEach((store) => opening.result.createObjectStore(store));
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  try {
    const transaction = database.transaction(name, mode, { durability: name === 'wallets' ? 'strict' : 'relaxed' });
    use(transaction.objectStore(name));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
}

async function read(store: (typeof STORES)[number], key: string): Promise<Uint8Array | undefined> {
  let reading: IDBRequest<Uint8Array | undefined> | undefined;
  await transact(store, 'readonly', (entries) => void (reading = entries.get(key)));
  return reading?.result;
}

/** Writes unless `object`, which sees what is there in the same transaction, gives a reason not to. */
async function write(
  store: (typeof STORES)[number],
  key: string,
  bytes: Uint8Array,
  object: (found: Uint8Array | undefined) => string | undefined,
): Promise<void> {
  let objection: string | undefined;
  await transact(store, 'readwrite', (entries) => {
    const reading = entries.get(key);
    reading.onsuccess = () => {
      objection = object(reading.result);
      if (!objection) entries.put(bytes, key);
    };
  });
  if (objection) throw new Error(objection);
}
