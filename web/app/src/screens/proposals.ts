// Every proposal, newest first. It takes no wallet.
import type { Choice, Proposal } from 'maacew';
import type { Config } from '../config.js';
import type { Screen } from '../context.js';
import { buttons } from '../controls.js';
import { card, code, element, facts, faint, fill, foreign, group, paragraph } from '../dom.js';
import { CHOICES, OUTCOMES, amount, outlook, plural, title } from '../words.js';

const REFRESH_TIME = 30_000;
const BAR_STEPS = 1000n;

export const proposalsScreen: Screen = async (view, context, signal) => {
  const dao = await context.dao();
  const cards = group();
  async function refresh(): Promise<void> {
    const proposals = (await dao.proposals()).reverse();
    fill(cards, ...proposals.map((proposal) => proposalCard(proposal, context.config)), !proposals.length && paragraph('There is no proposal yet.'));
  }
  await refresh();
  fill(view, faint(`Governor ${dao.governor} on chain ${dao.chainId}`), cards, buttons({ Refresh: refresh }, { lead: false }));

  const timer = setInterval(() => {
    const isBeingRead = cards.contains(document.activeElement) || cards.querySelector('details[open]');
    if (signal.aborted) clearInterval(timer);
    // A failure here shows when the button is pressed.
    else if (!isBeingRead && !document.hidden) refresh().catch(() => undefined);
  }, REFRESH_TIME);
};

function proposalCard(proposal: Proposal, { token }: Config): HTMLElement {
  const { state, phase, outcome, isPrivate, privateVotes, hasPublishedTotals } = proposal;
  const tone = ['active', 'succeeded', 'queued', 'executed'].includes(state) ? 'good' : state === 'pending' ? 'warn' : 'bad';
  const isOpen = ['pending', 'awaiting-snapshot', 'voting', 'awaiting-opening'].includes(phase);
  return card(
    title(proposal),
    paragraph(element('span', { class: `badge ${tone}` }, state), element('span', { class: 'badge' }, isPrivate ? 'private votes' : 'public votes')),
    paragraph(outlook(proposal)),
    outcome && paragraph(OUTCOMES[outcome]),
    (hasPublishedTotals || (!isPrivate && ['voting', 'counted'].includes(phase))) && totals(proposal, token),
    isPrivate && phase !== 'pending' && faint(`${plural(privateVotes, 'private vote')}${isOpen ? ' so far' : ''}. Their choices are sealed.`),
    details(proposal),
  );
}

function totals({ totals }: Proposal, token: Config['token']): HTMLElement {
  const all = totals.for + totals.against + totals.abstain || 1n;
  const rows = (Object.keys(CHOICES) as Choice[]).flatMap((choice) => {
    const bar = element('progress', { max: String(BAR_STEPS), value: String((totals[choice] * BAR_STEPS) / all), 'aria-hidden': 'true' });
    return [element('dt', {}, CHOICES[choice]), element('dd', {}, bar), element('dd', { class: 'amount' }, amount(totals[choice], token))];
  });
  return element('dl', { class: 'totals' }, ...rows);
}

function details({ id, description, actions }: Proposal): HTMLElement {
  const described = actions.map(({ to, value, data }) => element('li', {}, facts({ To: code(to), Sends: amount(value), Data: code(data) })));
  return element(
    'details',
    {},
    element('summary', {}, `Description and ${plural(actions.length, 'action')}`),
    element('p', { class: 'prose', tabindex: '0' }, foreign(description)),
    element('ol', {}, ...described),
    facts({ Id: code(String(id)) }),
  );
}
