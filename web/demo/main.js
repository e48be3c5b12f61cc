// script/web: the demo's DAO and its app, until it is interrupted.
import { setTimeout as sleep } from 'node:timers/promises';
import { PASSPHRASE } from './chain.js';
import { DemoDao, VISITORS } from './dao.js';

const PERIODS = { delay: 60, period: 240 };
const BLOCK_SECONDS = 2;

for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(0));

console.error('Deploying a DAO, and starting its relayer, three trustees and an issuer…');
const dao = await DemoDao.start({ ...PERIODS, nodePort: Number(process.env.NODE_PORT ?? 8545), appPort: Number(process.env.PORT ?? 8080) });
const { chain } = dao;
await chain.provider.send('evm_setIntervalMining', [BLOCK_SECONDS]);

let proposals = 0;
const propose = () => dao.propose(`Fund grant number ${++proposals}\n\nIts one action sends a greeting to the operator.`);
let id = await propose();

console.log(`The app is at ${dao.url}

In a browser wallet, add the chain 31337 at ${chain.url}, and import one of these keys. Everyone knows them.
${VISITORS.map((index) => `  ${chain.accounts[index]?.privateKey}`).join('\n')}
To vote as a delegate that has a backer already, import ${chain.path('Dora')}, whose passphrase is "${PASSPHRASE}".
The issuer at ${dao.issuer} backs whoever asks, and the gate at ${dao.gate} takes its credentials.

For the README's example in JavaScript:
  export SITE=${dao.url}site NODE=${chain.url} RELAYER=${dao.relayer} WALLET=${chain.path('Eli')} PASSPHRASE='${PASSPHRASE}'

A proposal is pending for ${PERIODS.delay} seconds, and takes votes for ${PERIODS.period}. Then the next one comes. Ctrl-C stops everything.`);

for (;;) {
  await sleep(2000 * BLOCK_SECONDS);
  await dao.approveHolders();
  const { phase } = await dao.run(`proposal status ${id}`);
  if (!['pending', 'awaiting-snapshot', 'voting'].includes(phase)) id = await propose();
}
