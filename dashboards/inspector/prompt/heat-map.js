import { el } from '../ui/dom.js';
import { MarkedText } from '../ui/marked-text.js';
import { spanAt } from '../ui/spans.js';
import { heat } from './heat.js';
import { wordForKey } from './heat-map-keys.js';

/** @import { Span, Stripped, Word } from '../gateway/types.js' */
/** @import { WordPanel } from './word-panel.js' */

/**
 * A scored text.
 * @typedef {object} Passage
 * @property {string} text
 * @property {Word[]} words
 * @property {Span[]} removed
 * @property {Stripped['kept']} [kept] Why words stayed, where that is known.
 */

/** A text shaded by relevance. It is one tab stop, and its listeners serve all of its words. */
export class HeatMap {
  /** @type {Passage} */
  passage = { text: '', words: [], removed: [] };

  /** The index of the word last picked. */
  #cursor = -1;
  #text;
  #panel;

  /**
   * @param {string} label
   * @param {WordPanel} panel Where a word's figures are shown.
   */
  constructor(label, panel) {
    this.#panel = panel;
    this.#text = new MarkedText(label, (text, index) => this.#draw(text, index));
    this.element = this.#text.element;
    this.element.classList.add('heat-map');
    this.element.setAttribute('aria-describedby', 'heat-map-keys');
    this.element.addEventListener('pointerover', event => this.#onWord(event, index => panel.preview(this, index)));
    this.element.addEventListener('pointerleave', () => panel.endPreview());
    this.element.addEventListener('click', event => this.#onWord(event, index => this.pick(index)));
    this.element.addEventListener('keydown', event => this.#onKey(event));
  }

  /** @param {Passage} passage */
  show(passage) {
    this.passage = passage;
    this.#cursor = -1;
    this.#text.show(passage.text, passage.words);
    return this;
  }

  /** @param {number} index */
  markAt(index) {
    return this.#text.markAt(index);
  }

  /** @param {number} index The word to explain, and to bring into view. */
  pick(index) {
    this.#cursor = index;
    this.#panel.pick(this, index);
    this.markAt(index).scrollIntoView({ block: 'nearest' });
  }

  /** @type {(text: string, index: number) => HTMLElement} */
  #draw(text, index) {
    const word = this.passage.words[index];
    return spanAt(this.passage.removed, word.start)
      ? el('del', { class: 'word', 'data-index': index }, text)
      : el('span', { class: `word ${heat(word.relevance)}`, 'data-index': index }, text);
  }

  /** @type {(event: Event, act: (index: number) => void) => void} */
  #onWord({ target }, act) {
    if (target instanceof HTMLElement && target.dataset.index) {
      act(Number(target.dataset.index));
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const index = event.altKey || event.ctrlKey || event.metaKey ? undefined : wordForKey(event.key, this, this.#cursor);
    if (index !== undefined) {
      event.preventDefault();
      this.pick(index);
    }
  }
}
