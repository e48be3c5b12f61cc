// One person at the app: a browser profile with a test wallet in it. It is worked by keyboard alone.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';

const WIDTHS = { wide: { width: 1100, height: 800 }, narrow: { width: 360, height: 740 } };
const SCREENSHOTS = new URL('../../target/screens/', import.meta.url).pathname;
const MOST_TABS = 80;

/** An EIP-6963 wallet for one of anvil's unlocked accounts. It notes every request. */
class TestWallet {
  requests = [];
  isAllowed = false;
  chainId = 31337;
  /** Whether the user refuses to sign. */
  refuses = false;

  constructor(chain, address) {
    this.chain = chain;
    this.address = address;
  }

  async answer({ method, params = [] }) {
    this.requests.push({ method, params });
    if (method === 'eth_requestAccounts') this.isAllowed = true;
    if (method.endsWith('ccounts')) return { result: this.isAllowed ? [this.address] : [] };
    if (method === 'eth_chainId') return { result: `0x${this.chainId.toString(16)}` };
    if (method === 'wallet_switchEthereumChain') {
      this.chainId = Number(params[0].chainId);
      return { result: null };
    }
    if (method === 'eth_sendTransaction' && this.refuses) return { error: { code: 4001, message: 'User rejected the request.' } };
    const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
    return (await fetch(this.chain.url, { method: 'POST', headers: { 'content-type': 'application/json' }, body })).json();
  }
}

function announceWallet() {
  const provider = {
    async request(request) {
      const { result, error } = await window.askTestWallet(request);
      if (error) throw Object.assign(new Error(error.message), error);
      return result;
    },
  };
  const detail = { info: { uuid: '1', name: 'Test Wallet', rdns: 'org.example.wallet', icon: 'https://wallet.example/icon.png' }, provider };
  addEventListener('eip6963:requestProvider', () => dispatchEvent(new CustomEvent('eip6963:announceProvider', { detail })));
}

export class Visitor {
  /** Each request that the page has made over the network. */
  requests = [];
  /** Errors that the page threw, and violations of its policy. */
  faults = [];

  /** `account` is the index of its wallet's account. With none, it has no wallet. */
  static async arrive(browser, dao, account) {
    const visitor = new Visitor();
    visitor.dao = dao;
    const profile = await browser.newContext({ viewport: WIDTHS.wide });
    profile.setDefaultTimeout(60_000);
    if (account !== undefined) {
      visitor.wallet = new TestWallet(dao.chain, dao.chain.address(account));
      await profile.exposeFunction('askTestWallet', (request) => visitor.wallet.answer(request));
      await profile.addInitScript(announceWallet);
    }
    profile.on('request', (request) => visitor.requests.push({ url: request.url(), body: request.postData() ?? '' }));
    visitor.page = await profile.newPage();
    visitor.page.on('pageerror', (error) => visitor.faults.push(error.message));
    visitor.page.on('console', (message) => /Content Security|Trusted/.test(message.text()) && visitor.faults.push(message.text()));
    return visitor;
  }

  /** Loads the page afresh. */
  async open(screen) {
    await this.page.goto('about:blank');
    await this.page.goto(`${this.dao.url}#${screen}`);
  }

  card(heading) {
    return this.page.locator('section', { has: this.page.getByRole('heading', { name: heading, level: 2 }) });
  }

  async sees(text, within = this.page.locator('main')) {
    await within.getByText(text).first().waitFor().catch(async () => assert.fail(`no "${text}" in: ${await this.page.locator('body').innerText()}`));
  }

  /** Tabs until `target` has the focus. */
  async reach(target) {
    await target.waitFor().catch(async () => assert.fail(`no ${target} in: ${await this.page.locator('body').innerText()}`));
    for (let tabs = 0; !(await target.evaluate((element) => element === document.activeElement)); tabs++) {
      assert(tabs < MOST_TABS, `the keyboard does not reach ${target}`);
      await this.page.keyboard.press('Tab');
    }
  }

  async press(name, within = this.page, role = 'button') {
    const target = within.getByRole(role, { name, exact: true }).and(this.page.locator(':not([aria-disabled="true"])'));
    await this.reach(target);
    await this.page.keyboard.press('Enter');
  }

  follow(name) {
    return this.press(name, this.page, 'link');
  }

  async type(label, text, within = this.page) {
    await this.reach(within.getByLabel(label));
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.insertText(text);
  }

  /** Chooses among radio buttons, which share one stop of the Tab key. */
  async choose(label) {
    const target = this.page.getByRole('radio', { name: label });
    await target.waitFor();
    const checked = this.page.getByRole('radio', { checked: true });
    await this.reach((await checked.count()) ? checked : this.page.getByRole('radio').first());
    await this.page.keyboard.press('Space');
    while (!(await target.isChecked())) await this.page.keyboard.press('ArrowDown');
  }

  async upload(label, bytes) {
    await this.reach(this.page.getByLabel(label));
    await this.page.getByLabel(label).setInputFiles({ name: 'file', mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
  }

  /** Presses a button, and gives the file that it saves. */
  async save(name, within) {
    const [saved] = await Promise.all([this.page.waitForEvent('download'), this.press(name, within)]);
    return readFileSync(await saved.path());
  }

  /** Checks the screen at both widths, and leaves a picture of each in target/screens. */
  async look(name) {
    mkdirSync(SCREENSHOTS, { recursive: true });
    for (const [width, size] of Object.entries(WIDTHS).reverse()) {
      await this.page.setViewportSize(size);
      assert(await this.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} scrolls sideways when ${width}`);
      await this.page.screenshot({ path: `${SCREENSHOTS}${name}-${width}.png`, fullPage: true, caret: 'initial' });
    }
    const { violations } = await new AxeBuilder({ page: this.page }).options({ preload: false }).analyze();
    assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), [], name);
  }

  /** All that the page has stored, by where it is. */
  stored() {
    return this.page.evaluate(async () => {
      const settled = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await settled(indexedDB.open('maacew'));
      const texts = async (store) => (await settled(database.transaction(store).objectStore(store).getAll())).map((bytes) => new TextDecoder().decode(bytes));
      const found = { local: { ...localStorage }, session: { ...sessionStorage }, cookies: document.cookie, wallets: await texts('wallets'), cache: await texts('cache') };
      database.close();
      return found;
    });
  }
}
