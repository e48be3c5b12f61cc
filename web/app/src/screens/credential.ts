// A holder asks issuers for backing, syncs, and makes a show. It sends no transaction.
import type { Attribute, Backing, Holder, Registry, SyncReport, Terms } from 'maacew';
import { UserError, sentence } from '../errors.js';
import type { Context, Screen } from '../context.js';
import { buttons, field, form, option, problem, type Entered } from '../controls.js';
import { card, code, download, element, facts, faint, fill, foreign, group, list, note, paragraph, reveal, subheading, type Child } from '../dom.js';
import { withWallet, type WalletKind } from '../sealed-wallet.js';
import { count, plural } from '../words.js';

const EXAMPLES: Record<Attribute['type'], string> = { integer: 'A whole number', date: 'YYYY-MM-DD', boolean: 'true or false', text: 'Text', address: 'An address' };

export const credentialScreen: Screen = async (view, context, leaving) => {
  const registry = await context.registry();
  const valueField = ({ name, type, blind }: Attribute) =>
    field(name, `value-${name}`, { hint: `${EXAMPLES[type]}, which can never be changed. ${blind ? 'Issuers do not see it.' : 'Each issuer that you ask sees it.'}` });
  const valuesIn = (entered: Entered) => Object.fromEntries(registry.attributes.map(({ name }) => [name, entered.text(`value-${name}`).trim()]));

  const kind: WalletKind<Holder> = {
    noun: 'credential',
    name: `holder/${registry.chainId}/${registry.address}`,
    fileName: 'wallet.json',
    fields: registry.attributes.map(valueField),
    ifLost: 'Without your credential, you must ask every issuer again.',
    create: (options, entered) => registry.createHolder({ ...options, values: valuesIn(entered) }),
    open: (options) => registry.openHolder(options),
    idOf: (holder) => holder.credential,
  };
  await withWallet(view, context, leaving, kind, async (holder, controls) => {
    const own = card('Credential', facts({ Id: code(holder.credential) }), controls);
    reveal(view, own, askingCard(holder, context), await backingCard(holder, context), showCard(holder, registry));
  });
};

function askingCard(holder: Holder, context: Context): HTMLElement {
  const outcome = group();
  const known = element('datalist', { id: 'issuers' }, ...context.config.issuers.map((value) => element('option', { value })));
  const fields = [
    field("The issuer's URL", 'issuer', { inputmode: 'url', list: 'issuers', hint: 'It sees your open values, and your network address.' }),
    known,
    field('Invitation', 'invitation', { isOptional: true, type: 'password', hint: 'Without one, you wait until the issuer approves you.' }),
  ];
  const ask = form(fields, 'Ask', async (entered) => {
    const asked = holder.request(entered.text('issuer').trim(), entered.text('invitation').trim() || undefined);
    const { slot, id, status } = await context.waiting('Asking the issuer', asked);
    reveal(outcome, note('good', `Your request to the issuer in slot ${slot} is ${status}. Your holder id there is `, foreign(id), `. Save a new backup, and then sync.`));
  });
  return card('Ask an issuer for backing', ask, outcome);
}

async function backingCard(holder: Holder, context: Context): Promise<HTMLElement> {
  const standing = group(await holder.status().then(describeBacking, problem));
  const sync = async () => {
    const report = await context.waiting('Asking your issuers', holder.sync());
    fill(standing, describeBacking(report), ...describeIssuers(report));
  };
  standing.setAttribute('aria-live', 'polite');
  return card('Backing', standing, faint('Sync once in each epoch, to fetch your renewals.'), buttons({ Sync: sync }));
}

function describeBacking({ epoch, weight, totalWeight, backers, missingTokens, unanswered }: Backing): HTMLElement {
  const slots = (some: number[]) => (some.length ? `Slot ${some.join(', ')}` : 'None');
  return facts({
    Epoch: count(epoch),
    Weight: `${count(weight)} of ${plural(totalWeight, 'unit')}`,
    Backers: slots(backers),
    'Waiting for': slots([...missingTokens, ...unanswered]),
  });
}

function describeIssuers({ issuers, problems }: SyncReport): Child[] {
  const lines = issuers.map(({ url, status, problem }) => foreign(`${url}: ${problem ?? status}`));
  return [lines.length > 0 && list(lines), ...problems.map((words) => note('warn', sentence(words)))];
}

function showCard(holder: Holder, registry: Registry): HTMLElement {
  const outcome = group();
  const disclosable = registry.attributes.map(({ name }) => option('checkbox', `disclose-${name}`, 'yes', `Disclose ${name}`));
  const ownPolicy = element(
    'details',
    {},
    element('summary', {}, 'Use your own policy instead of a gate'),
    field('The weight to prove', 'threshold', { isOptional: true, inputmode: 'numeric', hint: 'If you set this, the address above can be any contract or verifier.' }),
    option('checkbox', 'named', 'yes', 'Name my backers'),
    ...disclosable,
  );
  const fields = [
    field("The gate's address", 'consumer', { hint: 'Its policy is read from the chain.' }),
    field('Topic', 'topic', { hint: 'The action that you may take once, as text or as hex after 0x.' }),
    field('Message', 'message', { isOptional: true, hint: 'The message that the show signs, as text or as hex after 0x.' }),
    ownPolicy,
  ];
  const make = form(fields, 'Make the show', async (entered) => {
    fill(outcome);
    const show = await holder.show(termsIn(entered, registry));
    const calldata = element('textarea', { readonly: '', rows: '4' }, `[${show.words.join(',')}]`);
    reveal(
      outcome,
      subheading(`Your show, for epoch ${show.epoch}`),
      paragraph('Nothing has been sent. Whoever sees it learns:'),
      list(show.reveals.map((line) => foreign(sentence(line)))),
      note('warn', 'On chain, the account that pays for it is public. Have someone else submit it.'),
      element('label', {}, 'As the uint256[] that a contract takes', calldata),
      buttons({ 'Save the show': () => download('show.json', show.file) }),
    );
  });
  return card('Make a show', make, outcome);
}

function termsIn(entered: Entered, { attributes }: Registry): Terms {
  const consumer = entered.text('consumer').trim();
  const threshold = entered.text('threshold').trim();
  const isNamed = entered.text('named') !== '';
  const disclose = attributes.map(({ name }) => name).filter((name) => entered.text(`disclose-${name}`));
  const context = { topic: entered.text('topic'), message: entered.text('message') || undefined };
  if (threshold) return { ...context, consumer, policy: { threshold, show: isNamed ? 'named' : 'hidden', disclose } };
  if (isNamed || disclose.length) throw new UserError("a gate's own policy decides what is revealed", 'Enter a weight to prove, or clear the checkboxes.');
  return { ...context, gate: consumer };
}
