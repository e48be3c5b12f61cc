// The data that goes in and comes out. A stake is in its token's base units, and a weight in the deployment's units.
import type { WalletStorage } from './storage.js';

export type Hex = `0x${string}`;
export type Choice = 'for' | 'against' | 'abstain';

/** As viem's and ethers' `sendTransaction` take it. It sends no ether. */
export interface Transaction {
  to: Hex;
  data: Hex;
  chainId: number;
  /** If this is given, no other account may send it. */
  from?: Hex;
}

export interface WalletOptions {
  storage: WalletStorage;
  passphrase: string;
}

// Private votes.

export interface Proposal {
  id: bigint;
  /** Its proposer's words. Show them as text. */
  description: string;
  actions: { to: Hex; value: bigint; data: Hex }[];
  /** What the Governor's `state` says. */
  state: 'pending' | 'active' | 'canceled' | 'defeated' | 'succeeded' | 'queued' | 'expired' | 'executed';
  phase: 'pending' | 'awaiting-snapshot' | 'voting' | 'awaiting-opening' | 'counted' | 'snapshot-missed' | 'lapsed' | 'canceled';
  waitsFor: 'voting-start' | 'snapshot' | 'votes' | 'opening' | 'queue' | 'timelock' | 'execution' | 'nothing';
  /** Until that wait ends by itself. It is an estimate if the clock counts blocks, and null if its pace is unknown. */
  secondsLeft: number | null;
  /** If not, every account votes for itself. */
  isPrivate: boolean;
  privateVotes: number;
  /** Stake. Private votes are in it only in the phase `counted`. */
  totals: Record<Choice, bigint>;
}

/** A delegate whose key has been checked. Anyone can take any name, so have users compare the whole fingerprint. */
export interface ListedDelegate {
  fingerprint: Hex;
  name: string;
}

export interface PreparedMandate {
  transaction: Transaction & { from: Hex };
  /** As a file. */
  mandate: Uint8Array;
  delegate: ListedDelegate;
  seat: number;
  /** Whether the account has that seat already. */
  replaces: boolean;
  stake: bigint;
  /** The stake in one unit of weight. What is left over of `stake` counts for nothing. */
  unit: bigint;
  /** At today's price of gas, or null if the node gave no estimate. */
  cost: { gas: bigint; wei: bigint } | null;
  /** Each thing that it tells, and to whom. */
  reveals: string[];
  /** If not, proposals are public, and a mandate casts no vote. */
  hasCommittee: boolean;
}

export interface MandateStatus {
  seat: number | null;
  stake: bigint;
  unit: bigint;
  /** Those that can still take votes. Unless a mandate `counts`, the account has its plain vote. */
  proposals: {
    id: bigint;
    counts: boolean;
    reason: 'counts' | 'earlier-mandate' | 'will-count' | 'public' | 'no-seat' | 'weightless';
  }[];
}

/** The seats that back a delegate, what they weigh, and what all seats weigh. */
export interface OwnSeats {
  seats: { seat: number; owner: Hex; weight: bigint }[];
  weight: bigint;
  totalWeight: bigint;
}

/** A delegate's seats now, and on each private proposal whose voting has begun. */
export interface DelegateStatus extends OwnSeats {
  unit: bigint;
  proposals: (OwnSeats & { id: bigint })[];
}

/** The committee that a vote's weight is encrypted to, as the node tells it. */
export interface Committee {
  number: number;
  key: Hex;
  trustees: Hex[];
  threshold: number;
  /** Whether the wallet has voted under other keys, and never under this one. */
  hasChanged: boolean;
}

export interface CastVote {
  choice: Choice;
  /** Of the transaction that cast it. */
  hash: Hex;
}

// Credentials.

export interface Attribute {
  name: string;
  type: 'integer' | 'date' | 'boolean' | 'text' | 'address';
  /** Whether issuers sign it unseen. */
  blind: boolean;
}

export type Value = string | number | bigint | boolean;

/** The fields of a policy's file. */
export interface Policy {
  threshold: bigint | number | string;
  show?: 'hidden' | 'named';
  disclose?: string[];
  require?: Record<string, Value>;
  claims?: 'none' | 'hidden' | 'disclosed';
  accept?: string[];
  predicate?: ({ key: string } & Record<string, Value | Value[]>)[];
}

/** What a show is made for, or checked against. */
export type Terms = (
  | { /** A gate, which gives both the policy and the consumer. */ gate: string }
  | { policy: Policy; consumer: string; /** The files that the policy's predicates name. */ keys?: Record<string, Uint8Array> }
) & {
  /** What is allowed once for each holder: up to 32 bytes after `0x`, or text to hash with Keccak-256. */
  topic: string;
  /** What the holder says, in the same way. Zero by default. */
  message?: string;
  /** By default, the current one. */
  epoch?: number;
};

/** What a valid show says. */
export interface Shown {
  epoch: number;
  /** The same for all of one holder's shows for one consumer and topic. Remember it to refuse replays. */
  nullifier: Hex;
  weight: bigint;
  /** The disclosed values. One that is none of its attribute's type is null. */
  attributes: Record<string, string | null>;
  /** Their slots, if the show is named. */
  backers: number[] | null;
  claims: (string | null)[];
  reveals: string[];
}

export interface Show extends Shown {
  /** The `uint256[]` that a contract takes. */
  words: bigint[];
  /** As `maacew verify` takes it. */
  file: Uint8Array;
}

/** Who backs a holder in one epoch, by slot. */
export interface Backing {
  epoch: number;
  weight: bigint;
  totalWeight: bigint;
  backers: number[];
  /** They have answered, but their token for this epoch is missing. */
  missingTokens: number[];
  /** They were asked, and have not answered or are not in this epoch. */
  unanswered: number[];
}

export type RequestStatus = 'pending' | 'approved' | 'dropped';

export interface SyncReport extends Backing {
  issuers: { url: string; status: RequestStatus | 'failed'; problem?: string }[];
  /** A token that was refused, or a board that could not be read. */
  problems: string[];
}
