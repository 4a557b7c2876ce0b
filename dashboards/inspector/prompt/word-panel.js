import { el, fill } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { card } from '../ui/page.js';
import { strongestUses, topWords } from './top-words.js';
import { wordDetails, wordInBrief } from './word-details.js';

/** @import { HeatMap } from './heat-map.js' */

/** Explains one word of the heat maps beside it: the one under the pointer, else the one last picked. */
export class WordPanel {
  #details = el('div', { class: 'word-details' });
  #spoken = el('p', { class: 'unseen', role: 'status' });
  #ranking = el('div');
  #sheet = el('section', { class: 'card word-card', 'aria-label': 'Word' },
    el('button', { type: 'button', class: 'close', 'aria-label': 'Close', onclick: () => this.#close() }, icon('close')),
    this.#details);

  /** @type {{ map: HeatMap, index: number } | undefined} */
  #picked;

  /** @type {HeatMap | undefined} */
  #ranked;

  element = el('div', { class: 'word-panel', hidden: true }, this.#sheet, card('Top words', null, this.#ranking), this.#spoken);

  /** @param {HeatMap} map Its top word is explained until the reader picks another. */
  introduce(map) {
    const { words } = map.passage;
    this.#ranked = this.#picked = undefined;
    this.element.hidden = words.length === 0;
    this.#sheet.classList.remove('open');
    if (words.length > 0) {
      this.#choose(map, strongestUses(words)[0]);
    }
  }

  /** @type {(map: HeatMap, index: number) => void} */
  pick(map, index) {
    this.#choose(map, index);
    this.#sheet.classList.add('open');
    fill(this.#spoken, wordInBrief(map.passage, index));
  }

  /** @type {(map: HeatMap, index: number) => void} */
  preview(map, index) {
    fill(this.#details, wordDetails(map.passage, index));
  }

  endPreview() {
    if (this.#picked) {
      this.preview(this.#picked.map, this.#picked.index);
    }
  }

  /** @type {(map: HeatMap, index: number) => void} */
  #choose(map, index) {
    this.#picked?.map.markAt(this.#picked.index).classList.remove('picked');
    this.#picked = { map, index };
    map.markAt(index).classList.add('picked');
    this.preview(map, index);
    if (this.#ranked !== map) {
      this.#ranked = map;
      fill(this.#ranking, topWords(map));
    }
  }

  /** On a narrow screen the card is a sheet over the page, open only while it is wanted. */
  #close() {
    this.#sheet.classList.remove('open');
    this.#picked?.map.element.focus({ preventScroll: true });
  }
}
