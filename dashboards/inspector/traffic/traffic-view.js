import { listExchanges } from '../gateway/api.js';
import { Live, nothingYet } from '../gateway/live.js';
import { choice } from '../ui/choice.js';
import { el, fill } from '../ui/dom.js';
import { count, plural } from '../ui/format.js';
import { pageHead } from '../ui/page.js';
import { ExchangeList } from './exchange-list.js';
import { exportButtons } from './export.js';
import { FilterBar } from './filter-bar.js';
import { filterNames, filtersInAddress, kinds, queryOf, trafficAddress } from './filter.js';
import { totals } from './totals.js';

/** @import { Page } from '../gateway/types.js' */
/** @import { View } from '../ui/page.js' */
/** @import { Filters } from './filter.js' */

const pollMs = 1500;

/** A search reads the stored text, so it is repeated less often. */
const searchPollMs = 5000;

/** @returns {View} The exchanges that match the filters in the address, a page at a time. */
export function trafficView() {
  /** @type {Filters} */
  let filters = {};

  /** @type {Map<string, string | undefined>} The cursor of the page before each page that was offered. */
  const newer = new Map();
  let visiting = AbortSignal.abort();
  let following = new AbortController();
  let drawn = '';

  const bar = new FilterBar(changed => change({ ...changed, show: filters.show }));
  const list = new ExchangeList();
  const [figures, kindChoice, problem] = [el('div'), el('div'), el('div')];
  const pagers = [el('div', { class: 'pager' }), el('div', { class: 'pager' })];
  const none = el('p', { class: 'absent' });
  const empty = nothingYet();
  const content = el('div', { class: 'stack' }, bar.element, problem, figures, el('section', { class: 'card', 'aria-label': 'List' },
    el('div', { class: 'card-head' }, kindChoice, pagers[0]), list.elements, none, el('div', { class: 'card-foot' }, pagers[1])));
  const live = new Live(signal => listExchanges(queryOf(filters, [...filterNames, 'cursor']), signal), draw);

  const kind = () => Object.keys(kinds).find(name => name === filters.show) ?? 'all';

  /** @param {Page} page */
  function draw({ exchanges, next }) {
    const address = trafficAddress(filters);
    const shown = exchanges.filter(kinds[kind()]);
    const contents = [address, next, ...exchanges.map(({ id, verdict }) => id + verdict)].join();
    list.update(shown, !drawn.startsWith(`${address},`));
    if (contents !== drawn) {
      drawn = contents;
      bar.suggest(exchanges);
      fill(figures, shown.length > 0 && totals(shown, Boolean(next || filters.cursor)));
      fill(none, noMatch(filters.q));
      none.hidden = shown.length > 0;
      pagers.forEach(pager => pager.matches(':focus-within') || fill(pager, pageLinks(shown.length, exchanges.length, next)));
    }
    return exchanges.length === 0 && address === trafficAddress({}) ? empty : content;
  }

  /** @type {(shown: number, loaded: number, next: string | null) => (HTMLElement | false)[]} */
  function pageLinks(shown, loaded, next) {
    const { cursor } = filters;
    if (next) {
      newer.set(next, cursor);
    }
    /** @type {(name: string, to: string | undefined) => HTMLElement} */
    const link = (name, to) => el('a', { class: 'button', href: trafficAddress({ ...filters, cursor: to }) }, name);
    return [
      el('span', {}, shown < loaded && `${count(shown)} of `, plural(loaded, 'call'), (next || cursor) && ' on this page'),
      !!cursor && link(newer.has(cursor) ? 'Newer' : 'Newest', newer.get(cursor)),
      !!next && link('Older', next),
    ];
  }

  /** @param {Filters} changed */
  function change(changed) {
    filters = changed;
    history.replaceState(null, '', trafficAddress(filters));
    follow();
  }

  function follow() {
    following.abort();
    following = new AbortController();
    live.follow(AbortSignal.any([visiting, following.signal]), filters.q ? searchPollMs : pollMs);
  }

  /** @param {AbortSignal} signal */
  function visit(signal) {
    visiting = signal;
    filters = filtersInAddress();
    bar.show(filters);
    fill(kindChoice, choice('Show', Object.keys(kinds), kind(), show => change({ ...filters, show: show === 'all' ? '' : show })));
    follow();
  }

  const exports = exportButtons(() => queryOf(filters, filterNames), problem);
  const head = pageHead('Traffic', 'Find a call, and open it to see what its answer rests on.', ...live.controls, ...exports);
  return { title: 'Traffic', element: el('div', { class: 'stack' }, head, live.elements), visit };
}

/** @param {string} [search] */
function noMatch(search = '') {
  return /^[\da-f]{32}$/.test(search)
    ? ['That looks like an id. ', el('a', { href: `#/exchanges/${search}` }, 'Open its exchange'), '.']
    : ['No exchange matches. Clear the filters, or choose All.'];
}
