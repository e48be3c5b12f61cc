export { connectDao, type Dao, type DaoOptions } from './dao.js';
export type { Delegate, DraftVote, Vote } from './delegate.js';
export type { ConnectOptions, Progress } from './engine.js';
export { MaacewError, type ErrorKind } from './error.js';
export type { Holder } from './holder.js';
export type { Eip1193Provider, Node } from './node.js';
export { connectRegistry, type Registry } from './registry.js';
export { browserCache, browserStorage, memoryStorage, type CacheStore, type WalletStorage } from './storage.js';
export type * from './types.js';
