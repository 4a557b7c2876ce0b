import { choice } from '../ui/choice.js';
import { el, fill } from '../ui/dom.js';
import { count } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { exchangeRow, headings } from './exchange-row.js';
import { kinds, matches } from './filter.js';

/** @import { Listed } from '../gateway/types.js' */

/** The filterable list. While the reader is inside it, new exchanges wait behind a button and nothing moves. */
export class ExchangeList {
  /** @type {Listed[]} */
  #latest = [];

  /** @type {Map<string, HTMLElement>} */
  #rows = new Map();

  #kind = 'all';
  #onChange;
  #search = el('input', { type: 'search', 'aria-label': 'Filter', placeholder: 'Filter by word, model, route or id' });
  #list = el('ol', { class: 'exchanges', 'aria-label': 'Exchanges', tabindex: -1 });
  #none = el('p', { class: 'absent', hidden: true }, 'No exchange matches. Clear the filter, or choose All.');
  #waiting = el('button', { type: 'button', class: 'primary waiting', hidden: true, onclick: () => this.#catchUp() });

  element = el('section', { class: 'card' },
    el('div', { class: 'card-head' },
      el('div', { class: 'search' }, icon('search'), this.#search),
      choice('Show', Object.keys(kinds), this.#kind, (kind) => {
        this.#kind = kind;
        this.#render(false);
      })),
    this.#waiting,
    headings(),
    this.#list,
    this.#none);

  /** @param {(matching: Listed[]) => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.#search.addEventListener('input', () => this.#render(false));
  }

  /** @param {Listed[]} exchanges Newest first. */
  update(exchanges) {
    const inUse = this.#list.querySelector(':focus') !== null || this.#list.getBoundingClientRect().top < 0;
    const changed = exchanges.length !== this.#latest.length || exchanges.some(({ id }, index) => id !== this.#latest[index].id);
    this.#latest = exchanges;
    if (changed || (!inUse && !this.#waiting.hidden)) {
      this.#render(inUse);
    }
  }

  /** @param {boolean} hold Whether to leave the rows as they are. */
  #render(hold) {
    const matching = this.#latest.filter(exchange => matches(exchange, this.#kind, this.#search.value));
    const waiting = hold ? matching.filter(({ id }) => !this.#rows.has(id)).length : 0;
    this.#onChange(matching);
    this.#waiting.hidden = waiting === 0;
    fill(this.#waiting, icon('up'), `${count(waiting)} new`);
    if (!hold) {
      this.#none.hidden = matching.length > 0;
      this.#arrange(new Map(matching.map(exchange => [exchange.id, this.#rows.get(exchange.id) ?? exchangeRow(exchange)])));
    }
  }

  /** @param {Map<string, HTMLElement>} rows Those that stay are not touched, so a click or a selection on them survives. */
  #arrange(rows) {
    this.#rows.forEach((row, id) => rows.has(id) || row.remove());
    this.#rows = rows;
    let next = this.#list.firstElementChild;
    for (const row of rows.values()) {
      if (row === next) {
        next = row.nextElementSibling;
      } else {
        this.#list.insertBefore(row, next);
      }
    }
  }

  #catchUp() {
    this.#render(false);
    this.#list.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
}
