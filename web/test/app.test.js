// The app in Chromium, from a mandate to an opened tally. The tests share one DAO, and each goes on from the last.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, test } from 'node:test';
import { getAddress, id as hashOf } from 'ethers';
import { PASSPHRASE, eventually } from '../demo/chain.js';
import { launch } from '../demo/chromium.js';
import { DemoDao, OPERATOR, VISITORS } from '../demo/dao.js';
import { host } from '../demo/host.js';
import { Visitor } from './visitor.js';

const PERIODS = { delay: 3600, period: 3 * 86_400 };
const GRANT = 'Fund the grants programme';
const HOSTILE = '<img/src=x/onerror=alert(1)>\u202eevE';

let dao, browser, ada, stakeholder, fingerprint, backup, id;
const visitors = [];

async function arrive(account) {
  visitors.push(await Visitor.arrive(browser, dao, account));
  return visitors.at(-1);
}

async function unlock(visitor, passphrase = PASSPHRASE) {
  await visitor.type('Passphrase', passphrase);
  await visitor.press('Unlock');
}

async function makeWallet(visitor, noun) {
  await visitor.type('New passphrase', PASSPHRASE);
  await visitor.type('Repeat the passphrase', PASSPHRASE);
  await visitor.press(`Make the ${noun}`);
}

async function backUp(visitor) {
  const file = await visitor.save('Save the file');
  await visitor.upload('The file that you saved', file);
  await visitor.press('Check the backup');
  return file;
}

before(async () => {
  [dao, browser] = await Promise.all([DemoDao.start(PERIODS), launch()]);
  // The delegate has a wallet with stake in it too, as a real one would.
  [ada, stakeholder] = [await arrive(VISITORS[1]), await arrive(VISITORS[0])];
});

afterEach(() => assert.deepEqual(visitors.flatMap((visitor) => visitor.faults.splice(0)), []));

after(async () => {
  await browser?.close();
  dao?.chain.stop();
});

test('a delegate makes a key, and gets no further without a backup, even after a reload', async () => {
  await ada.open('delegate');
  await ada.type('Name', 'Ada');
  await ada.look('delegate-new');
  await makeWallet(ada, 'key');
  await ada.sees('A browser may clear');

  await ada.open('delegate');
  await unlock(ada, 'another passphrase');
  await ada.sees('Try the passphrase again');
  await ada.look('delegate-unlock');
  await unlock(ada);
  await ada.upload('The file that you saved', readFileSync(dao.chain.path('Dora')));
  await ada.press('Check the backup');
  await ada.sees('That file is not the backup that you just saved');
  await ada.look('delegate-backup');
  backup = await backUp(ada);
  await ada.sees('Your key is not published');
  await ada.look('delegate-unpublished');

  dao.chain.write('Ada', backup);
  ({ fingerprint } = await dao.run('delegate status --wallet Ada'));
  await ada.sees(fingerprint);
  assert.deepEqual(ada.wallet.requests, []);

  await ada.press('Publish it');
  await ada.press('Connect Test Wallet');
  await ada.sees('Paid by');
  await ada.look('publish');
  await ada.press('Publish the key');
  await ada.sees('Your key is published');
});

test('a stakeholder gets past a wrong chain, a refused signature and a reload, and gives a mandate', async () => {
  await dao.run(`delegate create --name ${HOSTILE} --wallet Eve --publish --keystore key${OPERATOR}`);
  const { wallet } = stakeholder;
  wallet.chainId = 1;
  await stakeholder.open('stake');
  await stakeholder.sees('Connect a wallet');
  await stakeholder.look('stake-connect');
  await stakeholder.press('Connect Test Wallet');
  await stakeholder.sees('is on chain 1, and this DAO is on chain 31337');
  await stakeholder.look('stake-wrong-chain');
  await stakeholder.press('Switch to chain 31337');

  await stakeholder.sees('<img/src=x/onerror=alert(1)>\\u{202e}evE');
  await stakeholder.choose(`Ada ${fingerprint}`);
  await stakeholder.press('Review');
  for (const words of ['2,500 units, with 40 EXM lost to rounding', /[\d,]{7,} gas, which is .* ETH now/, 'has a seat, what it weighs']) await stakeholder.sees(words);
  wallet.refuses = true;
  await stakeholder.press('Give the mandate');
  await stakeholder.sees('Press the button again when you are ready');
  await stakeholder.look('stake-review');

  wallet.refuses = false;
  await dao.chain.provider.send('evm_setAutomine', [false]);
  await stakeholder.press('Give the mandate');
  await stakeholder.sees('Waiting for your transaction', stakeholder.page);
  await stakeholder.open('stake');
  await stakeholder.sees('it has not been mined yet');
  await stakeholder.look('stake-waiting');
  await dao.chain.provider.send('evm_setAutomine', [true]);
  await dao.chain.wait(2);
  await stakeholder.sees('In seat 2');

  assert.equal((await dao.run('delegate status --wallet Ada')).weight, '2500');
  const account = wallet.address.slice(2).toLowerCase();
  assert(!stakeholder.requests.some(({ body }) => body.includes(account)), "the DAO's node was told of the account");
});

test('a private vote outlives a missing relayer and a reload, and never touches the wallet', async () => {
  id = await dao.propose(`${GRANT}\n\nPay for three projects. ${HOSTILE}`);
  await dao.chain.wait(PERIODS.delay);
  await dao.untilPhase(id, 'voting');
  // It is connected, from publishing the key.
  await ada.open('stake');
  await ada.sees('Give a mandate');
  await ada.follow('Delegate');
  await ada.sees('Unlock your key');
  ada.wallet.requests = [];
  ada.requests = [];

  await unlock(ada);
  await ada.sees('2,500 of 7,500 units, from 1 seat', ada.card(GRANT));
  await ada.look('delegate-open');
  await ada.press('For', ada.card(GRANT));
  await ada.sees('The proposal publishes its outcome, and no totals');
  await ada.look('delegate-review');
  // A host that is no relayer.
  await ada.type('Relayer', await host(dao.chain.path('public'), 0));
  await ada.press('Send the vote');
  await ada.sees(/relayer did not cast the vote.*safe to vote the same way again, here or elsewhere/);
  await ada.look('delegate-no-relayer');
  const { vote } = JSON.parse(await ada.save('Save the ballot'));

  dao.configure({ relayer: undefined });
  await ada.open('delegate');
  await unlock(ada);
  await ada.sees('It is safe to vote the same way again');
  await ada.press('For', ada.card(GRANT));
  await ada.sees('This DAO has no default relayer');
  await ada.type('Relayer', dao.relayer);
  await ada.press('Send the vote');
  await ada.sees('You voted For');
  dao.configure({});

  await ada.open('delegate');
  await unlock(ada);
  await ada.sees('You have voted');
  await ada.look('delegate-voted');
  dao.chain.write('receipt', await ada.save('Save a receipt'));

  assert.deepEqual(ada.wallet.requests, []);
  const toNode = ada.requests.filter(({ url }) => url.startsWith(dao.chain.url));
  assert(toNode.length > 0 && toNode.every(({ body }) => body.length < 600 && !body.includes('Transaction')));
  assert(!ada.requests.some(({ body }) => body.toLowerCase().includes(ada.wallet.address.slice(2).toLowerCase())));
  const { voted, choice } = await dao.run('receipt receipt');
  assert.deepEqual([voted, choice], [true, null]);

  const { local, session, cookies, wallets, cache } = await ada.stored();
  assert.deepEqual(wallets.map((file) => Object.keys(JSON.parse(file)).join()), ['format,holds,salt,data']);
  assert(cache.length > 0 && cache.every((entry) => entry.startsWith('maacew/cache/1\n')));
  assert.deepEqual([Object.values(local).sort(), session, cookies], [['org.example.wallet', 'yes'], {}, '']);
  assert(![...wallets, ...cache].some((text) => text.includes(vote.slice(-64)) || text.includes(PASSPHRASE)));
});

test("the command line's wallet is imported, on a device with no wallet of its own, and votes", async () => {
  const eli = await arrive();
  await eli.open('stake');
  await eli.sees('No browser wallet was found');
  await eli.follow('Delegate');
  for (const [file, outcome] of [['key0', 'not a maacew/sealed/1 file'], ['Eli', '2,000 of 7,500 units']]) {
    await eli.upload('A backup', readFileSync(dao.chain.path(file)));
    await eli.type('Passphrase', PASSPHRASE, eli.card('Or import one'));
    await eli.press('Import');
    await eli.sees(outcome);
  }
  await eli.press('Against', eli.card(GRANT));
  await eli.press('Send the vote');
  await eli.sees('You voted Against');
  await eli.press('Lock');
  await eli.sees('Unlock your key');
});

test('an account with no seat votes plainly, and one with a seat withdraws for later', async () => {
  await ada.follow('Stake');
  await ada.press('Abstain', ada.card(GRANT));
  await ada.sees('your stake of 100,000 EXM');
  await ada.look('stake-plain-vote');
  // Another tab may forget a pending transaction. That must not read as a success.
  await dao.chain.provider.send('evm_setAutomine', [false]);
  await ada.press('Vote in public');
  await ada.sees('Waiting for your transaction', ada.page);
  await ada.page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('pending')).forEach((key) => localStorage.removeItem(key)));
  const polls = () => ada.wallet.requests.filter(({ method }) => method === 'eth_getTransactionReceipt').length;
  const before = polls();
  await eventually(async () => polls() > before + 1);
  assert(!(await ada.page.getByText('Your plain vote is counted').isVisible()));
  await dao.chain.provider.send('evm_setAutomine', [true]);
  await dao.chain.wait(2);
  await ada.sees('Your plain vote is counted');

  await stakeholder.open('stake');
  await stakeholder.sees('you have no plain vote', stakeholder.card(GRANT));
  assert.equal(await stakeholder.card(GRANT).getByRole('button').count(), 0);
  await stakeholder.press('Withdraw');
  await stakeholder.look('stake-withdraw');
  await stakeholder.press('Withdraw it');
  await stakeholder.sees('The mandate that you had when voting began counts');
  assert.equal((await dao.run(`mandate status ${stakeholder.wallet.address}`)).seat, null);
});

test('a private proposal shows its outcome once the trustees have proved it, and never a total', async () => {
  const { page } = stakeholder;
  await stakeholder.follow('Proposals');
  for (const words of ['Voting ends in about 3 days', '2 private votes so far']) await stakeholder.sees(words, stakeholder.card(GRANT));
  assert.equal(await stakeholder.card(GRANT).locator('.totals').count(), 0);

  await dao.chain.wait(PERIODS.period);
  await dao.untilPhase(id, 'counted');
  await dao.propose('Move the treasury to a new multisig');
  await stakeholder.press('Refresh');
  await stakeholder.sees('succeeded', stakeholder.card(GRANT));
  await stakeholder.sees('It has more stake for it than against it', stakeholder.card(GRANT));
  assert.equal(await stakeholder.card(GRANT).locator('.totals').count(), 0);
  await stakeholder.look('proposals');

  await stakeholder.reach(stakeholder.card(GRANT).locator('summary'));
  await page.keyboard.press('Enter');
  for (const words of ['<img/src=x/onerror=alert(1)>', '0x68656c6c6f', id]) await stakeholder.sees(words, stakeholder.card(GRANT));
  assert.equal(await page.locator('img').count(), 0);
  await stakeholder.look('proposal-details');

  await dao.propose(`Padded${' '.repeat(100_000)}out`);
  await stakeholder.press('Refresh');
  await stakeholder.sees('pending', stakeholder.card('Padded'));
});

test('a holder asks for backing, syncs, and makes a show that the command line verifies', async () => {
  const holder = await arrive();
  await holder.open('credential');
  await holder.type('role', 'treasurer');
  await holder.look('credential-new');
  await makeWallet(holder, 'credential');
  await backUp(holder);
  await holder.type("The issuer's URL", dao.issuer);
  await holder.press('Ask');
  await holder.sees('slot 0 is pending');

  await holder.open('credential');
  await unlock(holder);
  await holder.type("The gate's address", dao.gate);
  await holder.type('Topic', 'the forum');
  await holder.press('Make the show');
  await holder.sees('Sync the wallet to fetch new renewals');

  await dao.approveHolders();
  await eventually(async () => {
    await holder.press('Sync');
    await holder.sees(': approved');
    return holder.page.getByText('500 of 500 units').isVisible();
  });
  await holder.press('Make the show');
  await holder.sees('Role = "treasurer"');
  await holder.look('credential-show');
  dao.chain.write('show.json', await holder.save('Save the show'));
  const topic = hashOf('the forum');
  assert.deepEqual((await dao.runOnRegistry(`verify show.json --gate ${dao.gate} --topic ${topic}`)).attributes, { role: 'treasurer' });
});

test('a second tab cannot overwrite what the first has saved', async () => {
  const first = visitors.at(-1);
  const second = Object.assign(new Visitor(), { dao, page: await first.page.context().newPage() });
  await second.open('credential');
  await unlock(second);
  await second.press('Sync');
  await second.sees(': approved');
  await first.page.bringToFront();
  await first.press('Sync');
  await first.sees('changed in another tab');
});

test('a browser that has cleared its storage saves no empty backup', async () => {
  const holder = visitors.at(-1);
  await holder.page.evaluate(() => new Promise((resolve) => (indexedDB.deleteDatabase('maacew').onsuccess = () => resolve())));
  await holder.press('Save a backup');
  await holder.sees('no longer has your credential');
});

test('a wallet that is in version 1 of the database opens', async () => {
  const visitor = await arrive();
  await visitor.page.goto(`${dao.url}config.json`);
  const { chain_id: chainId, governor } = JSON.parse(readFileSync(dao.chain.path('public/site/deployment.json')));
  await visitor.page.evaluate(
    ([name, bytes]) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('maacew', 1);
        opening.onupgradeneeded = () => {
          opening.result.createObjectStore('wallets').put(new Uint8Array(bytes), name);
          opening.result.createObjectStore('cache');
        };
        opening.onsuccess = () => resolve(opening.result.close());
      }),
    [`delegate/${chainId}/${getAddress(governor)}`, [...backup]],
  );
  await visitor.open('delegate');
  await unlock(visitor);
  await backUp(visitor);
  await visitor.sees(fingerprint);
});

test('nothing is loaded from anyone else, and the policy stops a script that tries', async () => {
  const loaded = visitors.flatMap(({ requests }) => requests.map(({ url }) => url));
  assert.deepEqual(loaded.filter((url) => !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(url)), []);
  const refusals = await stakeholder.page.evaluate(() => {
    const attempts = [() => (document.body.innerHTML = '<b>x</b>'), () => new Worker('app.js'), () => (document.createElement('script').src = 'app.js')];
    return attempts.map((attempt) => {
      try {
        return attempt();
      } catch (error) {
        return error.name;
      }
    });
  });
  assert.deepEqual(refusals, ['TypeError', 'TypeError', 'TypeError']);
  await eventually(async () => stakeholder.faults.length >= refusals.length);
  stakeholder.faults = [];
});

test('a bad configuration and a node that is gone each name their cause', async () => {
  const visitor = await arrive();
  for (const [changes, words] of [
    [{ relayr: 'x' }, 'unknown field "relayr"'],
    [{ token: { symbol: 'EXM', decimals: '18' } }, 'decimals from 0 to 77'],
    [{ site: 'nowhere' }, 'has no deployment.json'],
    [{ node: 'nowhere' }, 'The RPC request failed'],
  ]) {
    dao.configure(changes);
    await visitor.open('proposals');
    await visitor.sees(words);
  }
  await visitor.look('no-node');
  dao.configure({});
});
