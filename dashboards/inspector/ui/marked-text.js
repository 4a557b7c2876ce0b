import { chunksOf } from './chunks.js';
import { el, fill } from './dom.js';
import { endOf, indexAfter } from './spans.js';

/** @import { Span } from '../gateway/types.js' */

/**
 * A user's text with some stretches marked, in a box that scrolls.
 * All of the text is always there to search and copy, but a chunk gets its marks only when it nears the view:
 * 50,000 words open with about as many elements as 1,000.
 */
export class MarkedText {
  /** @type {(Span & { element: HTMLElement, painted: boolean })[]} */
  #chunks = [];

  /** @type {Span[]} */
  #spans = [];

  /** @type {HTMLElement[]} */
  #marks = [];

  #text = '';
  #mark;
  #observer;

  /**
   * @param {string} label
   * @param {(text: string, index: number) => HTMLElement} [mark] Makes the element for one span.
   */
  constructor(label, mark = text => el('mark', {}, text)) {
    this.#mark = mark;
    this.element = el('div', { class: 'text', role: 'group', tabindex: 0, 'aria-label': label });
    this.#observer = new IntersectionObserver(entries => this.#paintVisible(entries), { root: this.element, rootMargin: '100% 0px' });
  }

  /**
   * @param {string} text
   * @param {Span[]} spans In order, and not overlapping.
   */
  show(text, spans = []) {
    const { scrollTop } = this.element;
    this.#observer.disconnect();
    this.#text = text;
    this.#spans = spans;
    this.#marks = [];
    this.#chunks = chunksOf(text, spans).map(chunk => ({
      ...chunk,
      element: el('div', { class: chunk.start > 0 && 'later' }, text.slice(chunk.start, endOf(chunk))),
      painted: false,
    }));
    this.#paint(0);
    fill(this.element, this.#chunks.map(chunk => chunk.element));
    this.#chunks.slice(1).forEach(chunk => this.#observer.observe(chunk.element));
    if (scrollTop > 0) {
      this.element.scrollTop = scrollTop;
    }
    return this;
  }

  /** @param {number} index The span whose element is wanted, wherever it is. */
  markAt(index) {
    this.#paint(indexAfter(this.#chunks, this.#spans[index].start));
    return this.#marks[index];
  }

  /** @param {IntersectionObserverEntry[]} entries */
  #paintVisible(entries) {
    for (const { target } of entries.filter(entry => entry.isIntersecting)) {
      this.#paint(this.#chunks.findIndex(chunk => chunk.element === target));
    }
  }

  /** @param {number} position */
  #paint(position) {
    const chunk = this.#chunks[position];
    if (!chunk || chunk.painted) {
      return;
    }

    const pieces = [];
    let offset = chunk.start;
    for (let index = indexAfter(this.#spans, offset); this.#spans[index]?.start < endOf(chunk); index++) {
      const span = this.#spans[index];
      this.#marks[index] = this.#mark(this.#text.slice(span.start, endOf(span)), index);
      pieces.push(this.#text.slice(offset, span.start), this.#marks[index]);
      offset = endOf(span);
    }
    fill(chunk.element, pieces, this.#text.slice(offset, endOf(chunk)));
    chunk.painted = true;
    this.#observer.unobserve(chunk.element);
  }
}
