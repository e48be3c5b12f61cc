// Starts the page, and shows the screen that the address names.
import { UserError } from './errors.js';
import { loadConfig, type Config } from './config.js';
import { Context, type Screen } from './context.js';
import { buttons, problem } from './controls.js';
import { element, faint, fill, group, reveal } from './dom.js';
import { credentialScreen } from './screens/credential.js';
import { delegateScreen } from './screens/delegate.js';
import { proposalsScreen } from './screens/proposals.js';
import { publishScreen } from './screens/publish.js';
import { stakeScreen } from './screens/stake.js';

interface Route {
  title: string;
  /** Its place in the menu, if it has one. */
  label?: string;
  needs: keyof Config;
  show: Screen;
}

const ROUTES: Record<string, Route> = {
  '#proposals': { title: 'Proposals', label: 'Proposals', needs: 'site', show: proposalsScreen },
  '#stake': { title: 'Your stake', label: 'Stake', needs: 'site', show: stakeScreen },
  '#delegate': { title: 'Vote as a delegate', label: 'Delegate', needs: 'site', show: delegateScreen },
  '#publish': { title: 'Publish your key', needs: 'site', show: publishScreen },
  '#credential': { title: 'Your credential', label: 'Credential', needs: 'registrySite', show: credentialScreen },
};

const part = (selector: string) => document.querySelector(selector) as HTMLElement;

/** The page's policy lets no string become a script's address, but for our own worker's. */
function trustOwnWorker(): void {
  type Policies = { createPolicy(name: string, rules: { createScriptURL(url: string): string | null }): unknown };
  const worker = new URL('./worker-browser.js', import.meta.url).href;
  (globalThis as { trustedTypes?: Policies }).trustedTypes?.createPolicy('default', { createScriptURL: (url) => (url === worker ? url : null) });
}

async function start(): Promise<void> {
  // Only a header can forbid framing, and a static host may send none.
  if (window.top !== window.self) throw new UserError('this page is embedded in another page, which could trick you into clicking', 'Open it in a tab of its own.');
  trustOwnWorker();
  const context = new Context(await loadConfig(), part('#progress'));
  const routes = Object.entries(ROUTES).filter(([, route]) => context.config[route.needs]);
  part('#name').textContent = context.config.name;

  let visit = new AbortController();
  async function navigate(place: typeof fill): Promise<void> {
    const [hash, route] = routes.find(([hash]) => hash === location.hash) ?? routes[0] ?? [];
    if (!route) return;
    visit.abort();
    visit = new AbortController();

    document.title = `${route.title} · ${context.config.name}`;
    const links = routes.map(([href, { label }]) => label && element('a', href === hash ? { href, 'aria-current': 'page' } : { href }, label));
    fill(part('nav'), ...links);
    const view = group(faint('Loading, and checking the contracts…'));
    place(part('main'), element('h1', {}, route.title), view);
    try {
      await route.show(view, context, visit.signal);
    } catch (error) {
      fill(view, problem(error), buttons({ 'Try again': () => navigate(reveal) }));
    }
  }
  addEventListener('hashchange', () => navigate(reveal));
  await navigate(fill);
}

start().catch((error) => fill(part('main'), element('h1', {}, 'This page cannot start'), problem(error)));
