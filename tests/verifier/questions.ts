// The bounds of "Two questions", and the outcome that they give.

export type Outcome = 'Passed' | 'Outvoted' | 'NoQuorum';

/** `bound` is `θ`. */
export type Question = { status: 'open'; bound: bigint } | { status: 'met' | 'missed' };

export type Questions = Record<'majority' | 'quorum', Question>;

/** What the questions follow from. All but `weight` are in base units. */
export interface Stakes {
  plainAgainst: bigint;
  plainFor: bigint;
  plainAbstain: bigint;
  quorumStake: bigint;
  unit: bigint;
  /** `S`. */
  weight: bigint;
}

/** `⌊a/b⌋`, for `b > 0`. A bigint's own division rounds toward zero. */
function floor(a: bigint, b: bigint): bigint {
  return a % b < 0n ? a / b - 1n : a / b;
}

function ceiling(a: bigint, b: bigint): bigint {
  return -floor(-a, b);
}

/** Whether a sum that lies in `[lowest, highest]` reaches the bound. */
function ask(bound: bigint, lowest: bigint, highest: bigint): Question {
  if (bound <= lowest) return { status: 'met' };
  if (bound > highest) return { status: 'missed' };
  return { status: 'open', bound };
}

export function questionsOf({ plainAgainst, plainFor, plainAbstain, quorumStake, unit, weight }: Stakes): Questions {
  return {
    majority: ask(floor(plainAgainst - plainFor, unit) + 1n, -weight, weight),
    quorum: ask(ceiling(quorumStake - plainFor - plainAbstain, unit), 0n, weight),
  };
}

/** Whether the proposal needs no opening. */
export function isSettled({ majority, quorum }: Questions): boolean {
  const statuses = [majority.status, quorum.status];
  return statuses.includes('missed') || !statuses.includes('open');
}

function meets(sum: bigint, question: Question): boolean {
  return question.status === 'open' ? sum >= question.bound : question.status === 'met';
}

export function outcomeOf({ majority, quorum }: Questions, margin: bigint, turnout: bigint): Outcome {
  if (!meets(turnout, quorum)) return 'NoQuorum';
  return meets(margin, majority) ? 'Passed' : 'Outvoted';
}
