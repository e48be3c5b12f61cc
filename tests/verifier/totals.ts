// Steps 2 to 4 of an opening that publishes its totals.
import { pairingsEqual, v, type G1 } from './groups';
import type { Constants, Tally } from './poll';
import { outcomeOf, type Outcome } from './questions';
import { demand } from './refusal';
import { reader } from './words';

const OPENING_WORDS = 9;
const CHOICES = ['against', 'for', 'abstaining'] as const;

type ByChoice<T> = Record<(typeof CHOICES)[number], T>;

/** Reads one value for each choice, in the order of the words. */
function readEach<T>(read: () => T): ByChoice<T> {
  return { against: read(), for: read(), abstaining: read() };
}

/** The `E` of each choice's sum. */
function sumsOf({ margin, turnout, whole }: Tally): ByChoice<G1> {
  const against = whole.subtract(turnout);
  const inFavour = margin.add(against);
  return { against, for: inFavour, abstaining: turnout.subtract(inFavour) };
}

/** O1: `e(E − total·g, v) = e(X', [τ]v)`. */
function totalHolds({ g, tau }: Constants, E: G1, total: bigint, X: G1): boolean {
  return pairingsEqual([[E.subtract(g.multiplyUnsafe(total)), v]], [[X, tau]]);
}

/** The outcome that follows from the totals. Throws a `Refusal` unless they are valid. */
export function verifyTotals(constants: Constants, tally: Tally, words: readonly bigint[]): Outcome {
  demand(words.length === OPENING_WORDS, 'WrongOpeningLength');
  const { word, readG1 } = reader(words);
  const totals = readEach(word);
  const X = readEach(readG1);

  demand(totals.against + totals.for + totals.abstaining <= tally.weight, 'TotalsAboveWeight');

  const E = sumsOf(tally);
  for (const choice of CHOICES) demand(totalHolds(constants, E[choice], totals[choice], X[choice]), 'WrongTotal');

  return outcomeOf(tally.questions, totals.for - totals.against, totals.for + totals.abstaining);
}
