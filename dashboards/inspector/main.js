import { exchangeView } from './exchange/exchange-view.js';
import { onTokenChange, takeTokenFromAddress } from './gateway/token.js';
import { modelView } from './model/model-view.js';
import { playgroundView } from './playground/playground-view.js';
import { trafficView } from './traffic/traffic-view.js';

/** @import { View } from './ui/page.js' */

const main = /** @type {HTMLElement} */ (document.querySelector('main'));

// These two last as long as the page, so that a filter or a draft survives a look elsewhere.
const traffic = trafficView();
const playground = playgroundView();

/** @type {WeakMap<View, number>} */
const scrollPositions = new WeakMap();

/** @type {{ view: View, visit: AbortController } | undefined} */
let current;

/** @returns {{ view: View, tab: string }} */
function route() {
  const [, name, id] = location.hash.split('/');
  if (name === 'exchanges' && id) {
    return { view: exchangeView(id, playground.open), tab: 'traffic' };
  }
  if (name === 'playground') {
    return { view: playground, tab: name };
  }
  return name === 'model' ? { view: modelView(), tab: name } : { view: traffic, tab: 'traffic' };
}

function show() {
  takeTokenFromAddress();
  const previous = current;
  if (previous) {
    previous.visit.abort();
    scrollPositions.set(previous.view, scrollY);
  }

  const { view, tab } = route();
  current = { view, visit: new AbortController() };
  document.title = `${view.title} · Vista`;
  for (const link of document.querySelectorAll('.masthead a')) {
    link.ariaCurrent = link.getAttribute('href') === `#/${tab}` ? 'page' : null;
  }

  main.replaceChildren(view.element);
  view.visit(current.visit.signal);
  scrollTo(0, scrollPositions.get(view) ?? 0);
  if (previous) {
    main.querySelector('h1')?.focus({ preventScroll: true });
  }
}

history.scrollRestoration = 'manual';
addEventListener('hashchange', show);
onTokenChange(show);
show();
