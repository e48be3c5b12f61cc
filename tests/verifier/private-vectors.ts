// Reads the file that "Private votes" in tests/vectors/README.md describes.
import assert from 'node:assert/strict';
import { OUTCOMES } from './answers';
import type { Charter } from './charter';
import type { RawG1 } from './groups';
import type { Mandate } from './mandate';
import type { Constants, Poll, Tally } from './poll';
import type { Outcome, Question, Questions, Stakes } from './questions';
import { read, toG1, toG2, type G1Json, type G2Json } from './vectors';

export type Case<T> = T & { name: string; refusal: string };

type QuestionJson = Record<'status' | 'bound', number>;
type QuestionsJson = Record<'majority' | 'quorum', QuestionJson>;
type SumsJson = Record<'margin' | 'turnout' | 'whole', { e: G1Json }>;

interface PrivateVotesJson {
  chainId: number;
  constants: { size: number; basesRoot: string } & Record<'g' | 'vanishingU', G1Json> &
    Record<'tau' | 'vanishing', G2Json>;
  powersOfTwo: G1Json;
  poll: { timepoint: number } & Record<'mandates' | 'governor' | 'proposal' | 'seatsDigest', string> &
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
  questions: (QuestionsJson & {
    name: string;
    plain: [string, string, string];
    quorumStake: string;
    unit: string;
    weight: number;
  })[];
  openings: Case<
    SumsJson & QuestionsJson & { weight: number; publishesTotals: boolean; words: string[]; outcome: number }
  >[];
}

export interface PrivateVectors {
  constants: Constants;
  poll: Poll;
  mandates: Case<Mandate>[];
  votes: Case<{ words: bigint[] }>[];
  charters: Case<Charter>[];
  questions: { name: string; stakes: Stakes; expected: Questions }[];
  openings: Case<{ publishesTotals: boolean; tally: Tally; words: bigint[]; outcome: Outcome | undefined }>[];
}

/** A case's points stay words, as to refuse them is the verifier's job. */
function toRaw({ x, y }: G1Json): RawG1 {
  return [BigInt(x), BigInt(y)];
}

function toQuestion({ status, bound }: QuestionJson): Question {
  if (status === 0) return { status: 'open', bound: BigInt(bound) };
  assert(status === 1 || status === 2, `a question has the status ${status}`);
  assert.equal(bound, 0, 'a settled question has a bound');
  return { status: status === 1 ? 'met' : 'missed' };
}

function toQuestions({ majority, quorum }: QuestionsJson): Questions {
  return { majority: toQuestion(majority), quorum: toQuestion(quorum) };
}

function nonEmpty<T>(list: readonly T[]): readonly T[] {
  assert.notEqual(list.length, 0, 'a list has no cases');
  return list;
}

function cases<Json, T>(list: readonly Case<Json>[], convert: (json: Json) => T): Case<T>[] {
  return nonEmpty(list).map((json) => ({ ...convert(json), name: json.name, refusal: json.refusal }));
}

export function readPrivateVectors(file: string): PrivateVectors {
  const json = read(file, 2) as PrivateVotesJson;
  const { chainId, constants, powersOfTwo, poll, mandates, votes, charters, questions, openings } = json;
  return {
    constants: {
      size: constants.size,
      g: toG1(constants.g),
      vanishingU: toG1(constants.vanishingU),
      tau: toG2(constants.tau),
      vanishing: toG2(constants.vanishing),
      basesRoot: BigInt(constants.basesRoot),
      G: toG1(powersOfTwo),
    },
    poll: {
      chain: BigInt(chainId),
      mandates: BigInt(poll.mandates),
      governor: BigInt(poll.governor),
      proposal: BigInt(poll.proposal),
      publishesTotals: false,
      timepoint: BigInt(poll.timepoint),
      C: toG1(poll.weights),
      D: toG1(poll.commitments),
      O: BigInt(poll.seatsDigest),
      PK: toG1(poll.key),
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
    questions: nonEmpty(questions).map((vector) => ({
      name: vector.name,
      stakes: {
        plainAgainst: BigInt(vector.plain[0]),
        plainFor: BigInt(vector.plain[1]),
        plainAbstain: BigInt(vector.plain[2]),
        quorumStake: BigInt(vector.quorumStake),
        unit: BigInt(vector.unit),
        weight: BigInt(vector.weight),
      },
      expected: toQuestions(vector),
    })),
    openings: cases(openings, (opening) => ({
      publishesTotals: opening.publishesTotals,
      tally: {
        weight: BigInt(opening.weight),
        margin: toG1(opening.margin.e),
        turnout: toG1(opening.turnout.e),
        whole: toG1(opening.whole.e),
        questions: toQuestions(opening),
      },
      words: opening.words.map(BigInt),
      outcome: OUTCOMES.get(BigInt(opening.outcome)),
    })),
  };
}
