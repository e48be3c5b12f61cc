// Paying to put a delegate's public key on chain. The delegate's wallet is locked by now, and this never sees a vote.
import type { Screen } from '../context.js';
import { buttons } from '../controls.js';
import { card, code, element, facts, fill, note, paragraph, reveal } from '../dom.js';
import { withAccount } from '../injected.js';
import { remembered } from '../memory.js';

export const publishScreen: Screen = async (view, context, leaving) => {
  const waiting = remembered('to-publish', (await context.dao()).governor);
  const back = paragraph(element('a', { href: '#delegate' }, 'Back to your key'));
  const transaction = waiting.get();
  if (!transaction) return fill(view, paragraph('There is no key to publish.'), back);

  await withAccount(view, context, leaving, async (account) => {
    const publish = async () => {
      await account.send(JSON.parse(transaction));
      waiting.clear();
      reveal(view, note('good', 'Your key is published. Tell your stakeholders its fingerprint.'), back);
    };
    const warning = note('warn', 'Everyone will see that this account paid for your key. That links the account to your delegate name, but not to your votes. Any account can pay.');
    reveal(view, card('Before you sign', facts({ 'Paid by': code(account.address) }), warning, buttons({ 'Publish the key': publish })), back);
  });
};
