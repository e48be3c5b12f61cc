// Numbers and states, in words.
import type { Choice, Outcome, Proposal } from 'maacew';
import type { Config } from './config.js';
import { foreign } from './dom.js';

export const CHOICES: Record<Choice, string> = { for: 'For', against: 'Against', abstain: 'Abstain' };
export const OUTCOMES: Record<Outcome, string> = {
  passed: 'It has more stake for it than against it, and its quorum.',
  outvoted: 'It has no more stake for it than against it.',
  'no-quorum': 'The quorum was not reached.',
};
const ETHER = { symbol: 'ETH', decimals: 18 };
const SHOWN_DECIMALS = 6;
const TITLE_LENGTH = 140;
const SEARCHED_LENGTH = 1000;

export const count = (number: bigint | number) => number.toLocaleString('en');
export const plural = (number: bigint | number, thing: string) => `${count(number)} ${thing}${Number(number) === 1 ? '' : 's'}`;

/** An amount of base units. One that is rounded down says so, and is never shown as zero. */
export function amount(baseUnits: bigint, { symbol, decimals }: Config['token'] = ETHER): string {
  const one = 10n ** BigInt(decimals);
  const fraction = (baseUnits % one).toString().padStart(decimals, '0').replace(/0+$/, '');
  const leadingZeros = baseUnits < one ? Math.max(fraction.search(/[1-9]/), 0) : 0;
  const shown = fraction.slice(0, Math.max(SHOWN_DECIMALS, leadingZeros + 2));
  return `${shown === fraction ? '' : 'about '}${count(baseUnits / one)}${shown && '.'}${shown} ${symbol}`;
}

export function duration(seconds: number | null): string {
  if (seconds === null) return 'an unknown time';
  for (const [name, length] of [['day', 86_400], ['hour', 3600], ['minute', 60]] as const) {
    if (seconds >= 2 * length) return `about ${plural(Math.round(seconds / length), name)}`;
  }
  return `about ${plural(seconds, 'second')}`;
}

/** The first line of a proposal's description. */
export function title({ description }: Proposal): HTMLElement {
  // It is cut first, as the pattern takes quadratic time on a long run of spaces.
  const line = [...(description.trim().slice(0, SEARCHED_LENGTH).split('\n')[0] ?? '').replace(/^#+\s*|\s*#proposer=.*$/g, '')];
  return foreign(line.length > TITLE_LENGTH ? `${line.slice(0, TITLE_LENGTH).join('')}…` : line.join('') || 'Untitled');
}

/** What a proposal waits for, and for how long. */
export function outlook({ waitsFor, phase, secondsLeft }: Proposal): string {
  const left = duration(secondsLeft);
  if (phase === 'snapshot-missed') return 'It was defeated, as its snapshot was not taken in time.';
  if (phase === 'lapsed') return 'It has lapsed, as the trustees did not prove its outcome.';
  if (phase === 'not-opened') return 'It was defeated, as the new trustees did not prove its outcome.';
  return {
    'voting-start': `Voting starts in ${left}.`,
    snapshot: `It needs a snapshot of the seats, and is defeated in ${left} without one. A relayer or any stakeholder can take the snapshot.`,
    votes: `Voting ends in ${left}.`,
    opening: `Voting has ended. The trustees have ${left} left to prove the outcome.`,
    queue: 'It has passed, and can now be queued or executed.',
    timelock: `It can be executed in ${left}.`,
    execution: 'It can be executed now.',
    nothing: 'Voting is over.',
  }[waitsFor];
}
