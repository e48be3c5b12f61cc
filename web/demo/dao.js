// The demo's DAO, made with the command line: private votes with their relayer and trustees, and a registry with one issuer.
import { mkdirSync, readFileSync } from 'node:fs';
import { Contract, ContractFactory, ZeroHash, parseEther } from 'ethers';
import { Chain, eventually } from './chain.js';
import { host } from './host.js';

// Who has which of the chain's accounts. The last two have stake and no mandate, for a visitor to use.
export const OPERATOR = 0;
const RELAYER = 1;
const TRUSTEES = [2, 3, 4];
const ISSUER = 5;
export const BACKERS = /** @type {const} */ ([6, 7]);
export const VISITORS = /** @type {const} */ ([8, 9]);
const TOKENS = new Map([[BACKERS[0], 300_000], [BACKERS[1], 200_000], [VISITORS[0], 250_040], [VISITORS[1], 100_000]]);

const PRIVATE = '--site public/site';
const REGISTRY = '--site public/registry';
const TOKEN_ABI = ['function transfer(address, uint256)', 'function delegate(address)'];

/** @typedef {{ delay: number, period: number }} Periods in seconds */

export class DemoDao {
  relayer = '';
  issuer = '';
  gate = '';
  /** The app's address. The sites are under `site` and `registry`. */
  url = '';

  /**
   * @param {Chain} chain
   * @param {Periods} periods
   */
  constructor(chain, periods) {
    this.chain = chain;
    this.periods = periods;
  }

  /** @param {Periods & { nodePort?: number, appPort?: number }} options */
  static async start({ nodePort = 0, appPort = 0, ...periods }) {
    const dao = new DemoDao(await Chain.start(nodePort), periods);
    mkdirSync(dao.chain.path('public'));
    await dao.#deploy();
    await dao.#appointTrustees();
    await dao.#seatDelegates();
    await dao.#deployRegistry();
    dao.configure({});
    dao.url = await host(dao.chain.path('public'), appPort);
    return dao;
  }

  /**
   * Writes the app's config.json.
   * @param {object} changes
   */
  configure(changes) {
    const config = {
      format: 'maacew/app/1',
      name: 'Example DAO',
      node: this.chain.url,
      site: 'site',
      relayer: this.relayer,
      token: { symbol: 'EXM', decimals: 18 },
      registrySite: 'registry',
      issuers: [this.issuer],
    };
    this.chain.write('public/config.json', JSON.stringify({ ...config, ...changes }));
  }

  /**
   * A command on the DAO with private votes.
   * @param {string} line
   */
  run(line) {
    return this.chain.run(`${line} ${PRIVATE}`);
  }

  /**
   * A command on the registry.
   * @param {string} line
   */
  runOnRegistry(line) {
    return this.chain.run(`${line} ${REGISTRY}`);
  }

  /**
   * Makes a proposal, and gives its id.
   * @param {string} description
   * @returns {Promise<string>}
   */
  async propose(description) {
    this.chain.write('proposal.json', JSON.stringify({ description, action: [{ to: this.chain.address(OPERATOR), data: '0x68656c6c6f' }] }));
    return (await this.run(`proposal create proposal.json --keystore key${OPERATOR}`)).id;
  }

  /**
   * Waits until the relayer or the trustees have brought a proposal that far.
   * @param {string} id
   * @param {string} phase
   */
  async untilPhase(id, phase) {
    await eventually(async () => (await this.run(`proposal status ${id}`)).phase === phase);
  }

  /** Has the issuer back everyone who has asked. */
  async approveHolders() {
    for (const { id } of (await this.runOnRegistry('issuer list --home issuer --status pending')).holders) {
      await this.runOnRegistry(`issuer approve ${id} --home issuer`);
    }
  }

  /** @type {(file: string, attributes: number) => Promise<void>} */
  async #holdCeremony(file, attributes) {
    await this.chain.run(`ceremony start ${file} --issuers 8 --attributes ${attributes}`);
    await this.chain.run(`ceremony contribute ${file}`);
  }

  async #deploy() {
    const { chain, periods } = this;
    const { token } = await chain.run(`sandbox token ${chain.address(OPERATOR)} --seconds`);
    /** @type {(from: number, method: string, ...args: unknown[]) => Promise<void>} */
    const call = async (from, method, ...args) => {
      const contract = new Contract(token, TOKEN_ABI, await chain.provider.getSigner(from));
      await chain.mined((await contract.getFunction(method)(...args)).hash);
    };
    for (const [holder, tokens] of TOKENS) {
      await call(OPERATOR, 'transfer', chain.address(holder), parseEther(String(tokens)));
      await call(holder, 'delegate', chain.address(holder));
    }
    await this.#holdCeremony('seats.bin', 0);
    const times = `--voting-delay ${periods.delay} --delay-floor ${periods.delay} --voting-period ${periods.period} --timelock-delay 0`;
    await this.run(`deploy seats.bin --private --token ${token} --unit 1e20 --dao Example ${times} --keystore key${OPERATOR}`);
    this.relayer = await chain.serve(`relayer --gas-budget 1e9 --window 0 --keystore key${RELAYER} ${PRIVATE}`);
  }

  async #appointTrustees() {
    const { chain, periods } = this;
    const terms = `--trustees ${TRUSTEES.map((index) => chain.address(index)).join(',')} --threshold 2`;
    // Each run does what the others' files allow, and three rounds finish it.
    for (const index of [...TRUSTEES, ...TRUSTEES, ...TRUSTEES]) {
      await this.run(`trustee keygen committee ${terms} --home trustee${index} --keystore key${index}`);
    }
    const { id } = await this.run(`committee propose committee --keystore key${OPERATOR}`);
    await chain.wait(periods.delay);
    await this.run(`vote ${id} for --plain --keystore key${BACKERS[0]} --yes`);
    await chain.wait(periods.period);
    for (const step of ['queue', 'execute']) await this.run(`proposal ${step} ${id} --keystore key${OPERATOR}`);
    for (const index of TRUSTEES) await chain.serve(`trustee serve --home trustee${index} --relayer ${this.relayer} ${PRIVATE}`);
  }

  /** The wallets `Dora` and `Eli` each get one backer. */
  async #seatDelegates() {
    for (const [place, name] of ['Dora', 'Eli'].entries()) {
      const { fingerprint } = await this.run(`delegate create --name ${name} --wallet ${name} --publish --keystore key${OPERATOR}`);
      await this.run(`mandate give ${fingerprint} --keystore key${BACKERS[place]} --yes`);
    }
  }

  /** Its issuer weighs 500, and its gate takes 400 and discloses the role. */
  async #deployRegistry() {
    const { chain } = this;
    chain.write('schema.toml', '[[attribute]]\nname = "role"\ntype = "text"');
    chain.write('stakes.csv', `address,stake\n${chain.address(ISSUER)},500`);
    await this.#holdCeremony('slots.bin', 1);
    const { verifier } = await this.runOnRegistry(`deploy slots.bin --schema schema.toml --keystore key${OPERATOR}`);
    await this.runOnRegistry(`weights set stakes.csv --keystore key${OPERATOR}`);
    await this.runOnRegistry(`issuer init --home issuer --keystore key${ISSUER}`);
    this.issuer = await chain.serve(`issuer serve --home issuer ${REGISTRY}`);
    chain.write('issuers.txt', this.issuer);
    await this.runOnRegistry(`epoch --issuers issuers.txt --keystore key${OPERATOR}`);

    const { abi, bytecode } = JSON.parse(readFileSync(new URL('../../bindings/artifacts/GuestList.json', import.meta.url), 'utf8'));
    const gate = await new ContractFactory(abi, bytecode, await chain.provider.getSigner(OPERATOR)).deploy(verifier, [400, 1, false, ZeroHash]);
    await chain.mined(gate.deploymentTransaction()?.hash ?? '');
    this.gate = await gate.getAddress();
  }
}
