// Deploys the peers on an anvil of its own, and prints the gas of one transaction of each.
'use strict';

const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const readline = require('node:readline');
const { ContractFactory, JsonRpcProvider, parseEther } = require('ethers');
const { PoseidonT3 } = require('poseidon-solidity');
// The compiler, like OpenZeppelin's contracts, is the one that the project's root pins.
const solc = require('solc');
const { size, commitment, proof } = require('./proof.json');

/** @typedef {import('ethers').JsonRpcSigner} Signer */
/** @typedef {import('ethers').TransactionResponse} Transaction */
/** @typedef {(name: string, ...args: unknown[]) => Promise<any>} Deploy */

const SOURCES = {
  Semaphore: '@semaphore-protocol/contracts/Semaphore.sol',
  SemaphoreVerifier: '@semaphore-protocol/contracts/base/SemaphoreVerifier.sol',
  ExampleToken: '../../../contracts/src/examples/ExampleToken.sol',
  PlainGovernor: './PlainGovernor.sol',
};
const FOR = 1;

/** @type {(file: string) => string} */
const read = (file) => fs.readFileSync(require.resolve(file), 'utf8');

/**
 * Waits for a transaction, and throws if it reverts.
 * @param {Promise<Transaction>} sent
 */
async function mined(sent) {
  const receipt = await (await sent).wait();
  assert(receipt);
  return receipt;
}

/**
 * Compiles every source with the project's own settings.
 * @param {Signer} signer
 * @returns {Promise<Deploy>}
 */
async function compile(signer) {
  // Poseidon is deployed as its authors compiled it. Only adding members calls it.
  const poseidon = await mined(signer.sendTransaction({ data: PoseidonT3.bytecode }));
  const entries = Object.entries(SOURCES);
  const input = {
    language: 'Solidity',
    sources: Object.fromEntries(entries.map(([, file]) => [file, { content: read(file) }])),
    settings: {
      evmVersion: 'osaka',
      optimizer: { enabled: true, runs: 10_000 },
      libraries: { 'poseidon-solidity/PoseidonT3.sol': { PoseidonT3: poseidon.contractAddress } },
      outputSelection: Object.fromEntries(entries.map(([name, file]) => [file, { [name]: ['abi', 'evm.bytecode.object'] }])),
    },
  };
  const callbacks = { import: (/** @type {string} */ file) => ({ contents: read(file) }) };
  const { contracts, errors = [] } = JSON.parse(solc.compile(JSON.stringify(input), callbacks));
  for (const { severity, formattedMessage } of errors) assert.notEqual(severity, 'error', formattedMessage);
  const built = Object.fromEntries(entries.map(([name, file]) => [name, contracts[file][name]]));
  return async (name, ...args) => {
    const { abi, evm } = built[name];
    return (await new ContractFactory(abi, evm.bytecode.object, signer).deploy(...args)).waitForDeployment();
  };
}

/**
 * @param {Deploy} deploy
 * @param {JsonRpcProvider} provider
 */
async function semaphore(deploy, provider) {
  const contract = await deploy('Semaphore', await deploy('SemaphoreVerifier'));
  const group = await contract.groupCounter();
  await mined(contract['createGroup()']());
  await mined(contract.addMembers(group, [commitment, ...Array.from({ length: size - 1 }, (_, i) => i + 1)]));
  // Short of gas it returns false rather than reverting, so an estimated limit would measure a failure.
  const verified = await mined(contract.verifyProof.send(group, proof, { gasLimit: 1_000_000 }));
  const { output } = await provider.send('debug_traceTransaction', [verified.hash, { tracer: 'callTracer' }]);
  assert.equal(BigInt(output), 1n, 'the proof does not verify');
  return {
    'semaphore-verify': Number(verified.gasUsed),
    'semaphore-validate': Number((await mined(contract.validateProof(group, proof))).gasUsed),
  };
}

/**
 * @param {Deploy} deploy
 * @param {Signer} voter
 */
async function governor(deploy, voter) {
  const stake = parseEther('1000');
  const token = await deploy('ExampleToken', 'Token', 'TKN', voter, stake);
  await mined(token.delegate(voter));
  const contract = await deploy('PlainGovernor', token);
  const proposal = [[voter.address], [0], ['0x'], 'a proposal'];
  const id = await contract.propose.staticCall(...proposal);
  await mined(contract.propose(...proposal));
  // Voting opens in the block after the snapshot.
  await voter.provider.send('evm_mine', []);
  const { gasUsed } = await mined(contract.castVote(id, FOR));
  assert.equal((await contract.proposalVotes(id)).forVotes, stake, 'the vote was not counted');
  return { 'governor-vote': Number(gasUsed) };
}

/**
 * The address that anvil announces.
 * @param {import('node:stream').Readable} output
 */
async function listening(output) {
  for await (const line of readline.createInterface(output)) {
    if (line.startsWith('Listening on ')) return line.replace('Listening on ', 'http://');
  }
  throw new Error('anvil did not start');
}

async function main() {
  const flags = ['--host', '127.0.0.1', '--port', '0', '--hardfork', 'osaka', '--enable-tx-gas-limit'];
  const anvil = spawn('anvil', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  process.on('exit', () => anvil.kill());
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

  const url = await listening(anvil.stdout);
  // Or anvil would stall on a full pipe.
  anvil.stdout.resume();
  const provider = new JsonRpcProvider(url, undefined, { cacheTimeout: -1, pollingInterval: 50 });
  const signer = await provider.getSigner();
  const deploy = await compile(signer);
  console.log(JSON.stringify({ ...(await semaphore(deploy, provider)), ...(await governor(deploy, signer)) }));
  provider.destroy();
  anvil.kill();
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
