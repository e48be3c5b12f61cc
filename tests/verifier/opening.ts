// The checks of "An opening".
import { verifyAnswers } from './answers';
import type { Constants, Poll, Tally } from './poll';
import { isSettled, type Outcome } from './questions';
import { demand } from './refusal';
import { verifyTotals } from './totals';

/** The outcome that the opening proves. Throws a `Refusal` unless the opening is valid. */
export function verifyOpening(constants: Constants, poll: Poll, tally: Tally, words: readonly bigint[]): Outcome {
  demand(!isSettled(tally.questions), 'TallySettled');
  return poll.publishesTotals ? verifyTotals(constants, tally, words) : verifyAnswers(constants, poll, tally, words);
}
