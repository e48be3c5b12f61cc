// Reads the file that "Private votes" in tests/vectors/README.md describes.
import assert from 'node:assert/strict';
import type { Charter } from './charter';
import type { RawG1 } from './groups';
import type { Mandate } from './mandate';
import type { Opening } from './opening';
import type { Constants, Poll } from './poll';
import { read, toG1, toG2, type G1Json, type G2Json } from './vectors';

export type Case<T> = T & { name: string; refusal: string };

interface PrivateVotesJson {
  chainId: number;
  constants: { size: number; basesRoot: string } & Record<'g' | 'h' | 'vanishingU', G1Json> &
    Record<'tau' | 'vanishing', G2Json>;
  poll: { timepoint: number } & Record<'mandates' | 'governor' | 'proposal' | 'seatsDigest' | 'votesDigest', string> &
    Record<'weights' | 'commitments' | 'key', G1Json>;
  mandates: Case<{
    seat: number;
    base: G1Json;
    path: string[];
    ephemeral: G1Json;
    commitment: G1Json;
    hints: G1Json[];
  }>[];
  votes: Case<{ words: string[] }>[];
  charters: Case<{ threshold: number; trustees: string[]; commitments: G1Json[]; keyOverTau: G1Json }>[];
  openings: Case<{
    votes: { choice: number; k: G1Json; e: G1Json }[];
    shares: { trustee: number; points: G1Json[]; proof: [string, string] }[];
    totals: number[];
    weight: number;
  }>[];
}

export interface PrivateVectors {
  constants: Constants;
  poll: Poll;
  mandates: Case<Mandate>[];
  votes: Case<{ words: bigint[] }>[];
  charters: Case<Charter>[];
  openings: Case<Opening>[];
}

/** A case's points stay words, as to refuse them is the verifier's job. */
function toRaw({ x, y }: G1Json): RawG1 {
  return [BigInt(x), BigInt(y)];
}

function cases<Json, T>(list: readonly Case<Json>[], convert: (json: Json) => T): Case<T>[] {
  assert.notEqual(list.length, 0, 'a list has no cases');
  return list.map((json) => ({ ...convert(json), name: json.name, refusal: json.refusal }));
}

export function readPrivateVectors(file: string): PrivateVectors {
  const { chainId, constants, poll, mandates, votes, charters, openings } = read(file) as PrivateVotesJson;
  return {
    constants: {
      size: constants.size,
      g: toG1(constants.g),
      h: toG1(constants.h),
      vanishingU: toG1(constants.vanishingU),
      tau: toG2(constants.tau),
      vanishing: toG2(constants.vanishing),
      basesRoot: BigInt(constants.basesRoot),
    },
    poll: {
      chain: BigInt(chainId),
      mandates: BigInt(poll.mandates),
      governor: BigInt(poll.governor),
      proposal: BigInt(poll.proposal),
      timepoint: BigInt(poll.timepoint),
      C: toG1(poll.weights),
      D: toG1(poll.commitments),
      O: BigInt(poll.seatsDigest),
      PK: toG1(poll.key),
      votesDigest: BigInt(poll.votesDigest),
    },
    mandates: cases(mandates, (mandate) => ({
      seat: mandate.seat,
      base: toRaw(mandate.base),
      path: mandate.path.map(BigInt),
      ephemeral: toRaw(mandate.ephemeral),
      commitment: toRaw(mandate.commitment),
      hints: mandate.hints.map(toRaw),
    })),
    votes: cases(votes, ({ words }) => ({ words: words.map(BigInt) })),
    charters: cases(charters, (charter) => ({
      threshold: charter.threshold,
      trustees: charter.trustees.map(BigInt),
      commitments: charter.commitments.map(toRaw),
      keyOverTau: toRaw(charter.keyOverTau),
    })),
    openings: cases(openings, (opening) => ({
      votes: opening.votes.map(({ choice, k, e }) => ({ choice: BigInt(choice), K: toRaw(k), E: toRaw(e) })),
      shares: opening.shares.map(({ trustee, points, proof: [challenge, response] }) => ({
        trustee: BigInt(trustee),
        points: points.map(toRaw),
        challenge: BigInt(challenge),
        response: BigInt(response),
      })),
      totals: opening.totals.map(BigInt),
      weight: BigInt(opening.weight),
    })),
  };
}
