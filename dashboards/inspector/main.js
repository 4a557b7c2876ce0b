import { exchangeView } from './exchange/exchange-view.js';
import { onTokenChange, takeTokenFromAddress } from './gateway/token.js';
import { modelView } from './model/model-view.js';
import { playgroundView } from './playground/playground-view.js';
import { templatesView } from './templates/templates-view.js';
import { trafficView } from './traffic/traffic-view.js';

/** @import { View } from './ui/page.js' */

const main = /** @type {HTMLElement} */ (document.querySelector('main'));

// These last as long as the page, so that a list or a draft survives a look elsewhere.
const templates = templatesView();
const traffic = trafficView();
const playground = playgroundView();

/** @type {WeakMap<View, { address: string, top: number }>} Where the reader left each view. */
const places = new WeakMap();

/** @type {{ view: View, visit: AbortController } | undefined} */
let current;

/** @returns {{ view: View, tab: string }} */
function route() {
  const [, name, id] = location.hash.split('?')[0].split('/');
  if (name === 'exchanges' && id) {
    return { view: exchangeView(id, playground.open), tab: 'traffic' };
  }
  if (name === 'playground') {
    return { view: playground, tab: name };
  }
  if (name === 'traffic') {
    return { view: traffic, tab: name };
  }
  return name === 'model' ? { view: modelView(), tab: name } : { view: templates, tab: 'templates' };
}

/** @param {HashChangeEvent | Event} [event] */
function show(event) {
  takeTokenFromAddress();
  const previous = current;
  if (previous) {
    previous.visit.abort();
    places.set(previous.view, { address: event instanceof HashChangeEvent ? event.oldURL : location.href, top: scrollY });
  }

  const { view, tab } = route();
  current = { view, visit: new AbortController() };
  document.title = `${view.title} · Vista`;
  for (const link of document.querySelectorAll('.masthead a')) {
    link.ariaCurrent = link.getAttribute('href') === `#/${tab}` ? 'page' : null;
  }

  main.replaceChildren(view.element);
  view.visit(current.visit.signal);
  const place = places.get(view);
  scrollTo(0, place?.address === location.href ? place.top : 0);
  if (previous) {
    main.querySelector('h1')?.focus({ preventScroll: true });
  }
}

history.scrollRestoration = 'manual';
addEventListener('hashchange', show);
onTokenChange(show);
show();
