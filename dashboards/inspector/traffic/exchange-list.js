import { el, fill } from '../ui/dom.js';
import { count } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { exchangeRow, headings } from './exchange-row.js';

/** @import { Listed } from '../gateway/types.js' */

/** The rows. While the reader is among them, new exchanges wait behind a button and nothing moves. */
export class ExchangeList {
  /** @type {Listed[]} */
  #latest = [];

  /** @type {Map<string, HTMLElement>} */
  #rows = new Map();

  #list = el('ol', { class: 'exchanges', 'aria-label': 'Exchanges', tabindex: -1 });
  #waiting = el('button', { type: 'button', class: 'primary waiting', hidden: true, onclick: () => this.#catchUp() });

  elements = [this.#waiting, headings(), this.#list];

  /**
   * @param {Listed[]} exchanges Newest first.
   * @param {boolean} askedFor Whether the reader chose other exchanges, which then never wait.
   */
  update(exchanges, askedFor) {
    const inUse = this.#list.querySelector(':focus') !== null || this.#list.getBoundingClientRect().top < 0;
    this.#latest = exchanges;
    this.#render(inUse && !askedFor);
  }

  /** @param {boolean} hold Whether to leave the rows as they are. */
  #render(hold) {
    const waiting = hold ? this.#latest.filter(exchange => !this.#rows.has(keyOf(exchange))).length : 0;
    this.#waiting.hidden = waiting === 0;
    fill(this.#waiting, icon('up'), `${count(waiting)} new`);
    if (!hold) {
      this.#arrange(new Map(this.#latest.map(exchange => [keyOf(exchange), this.#rows.get(keyOf(exchange)) ?? exchangeRow(exchange)])));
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

/** @param {Listed} exchange A judge can change a verdict after its row was drawn. */
const keyOf = ({ id, verdict }) => id + verdict;
