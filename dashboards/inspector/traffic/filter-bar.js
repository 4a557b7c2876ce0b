import { el, fill } from '../ui/dom.js';
import { capitalized } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { filterNames } from './filter.js';

/** @import { Listed } from '../gateway/types.js' */
/** @import { FilterName, Filters } from './filter.js' */

const typingPauseMs = 250;
const longestSearch = 256;
const mostSuggestions = 100;
const verdicts = ['pass', 'gaps', 'unsupported', 'skipped'];
const labels = /** @type {const} */ (['template', 'model', 'user', 'session']);

/** The search and the filters. A label can be typed, or picked from those that the list has shown. */
export class FilterBar {
  #timer = 0;
  #onChange;
  #suggestions = labels.map(name => ({ name, seen: new Set(), list: el('datalist', { id: `${name}-suggestions` }) }));
  #clear = el('button', { type: 'reset', class: 'quiet' }, icon('close'), 'Clear');

  /** @type {Record<FilterName, HTMLInputElement | HTMLSelectElement>} */
  #fields = {
    q: el('input', { type: 'search', 'aria-label': 'Search', placeholder: 'Search the text', maxlength: longestSearch }),
    template: labelField('template'),
    model: labelField('model'),
    verdict: el('select', { 'aria-label': 'Verdict' },
      el('option', { value: '' }, 'Any verdict'),
      verdicts.map(value => el('option', { value }, capitalized(value)))),
    user: labelField('user'),
    session: labelField('session'),
  };

  element = el('form', { class: 'filters', role: 'search' },
    el('div', { class: 'search' }, icon('search'), this.#fields.q),
    this.#fields.verdict,
    labels.map(name => el('label', {}, capitalized(name), this.#fields[name])),
    this.#suggestions.map(({ list }) => list),
    this.#clear);

  /** @param {(filters: Filters) => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.element.addEventListener('input', ({ target }) => this.#report(target instanceof HTMLSelectElement ? 0 : typingPauseMs));
    this.element.addEventListener('submit', event => event.preventDefault());
    this.element.addEventListener('reset', () => {
      this.#fields.q.focus();
      this.#report(0);
    });
  }

  /** @param {Filters} filters */
  show(filters) {
    clearTimeout(this.#timer);
    for (const name of filterNames) {
      this.#fields[name].value = filters[name] ?? '';
    }
    this.#clear.hidden = !filterNames.some(name => filters[name]);
  }

  /** @param {Listed[]} exchanges */
  suggest(exchanges) {
    for (const { name, seen, list } of this.#suggestions) {
      const before = seen.size;
      exchanges.forEach(exchange => exchange[name] && seen.size < mostSuggestions && seen.add(exchange[name]));
      if (seen.size > before) {
        fill(list, [...seen].sort().map(value => el('option', { value })));
      }
    }
  }

  /** @param {number} delayMs */
  #report(delayMs) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const values = filterNames.map(name => [name, this.#fields[name].value.trim()]);
      this.#clear.hidden = !values.some(([, value]) => value);
      if (this.element.isConnected) {
        this.#onChange(Object.fromEntries(values));
      }
    }, delayMs);
  }
}

/** @param {string} name */
function labelField(name) {
  return el('input', { list: `${name}-suggestions`, placeholder: 'any', autocomplete: 'off', spellcheck: 'false' });
}
