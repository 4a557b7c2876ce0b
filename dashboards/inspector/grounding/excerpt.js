import { el } from '../ui/dom.js';
import { MarkedText } from '../ui/marked-text.js';
import { flattened, indexAfter, textOf, within } from '../ui/spans.js';

/** @import { Span } from '../gateway/types.js' */

/** A stretch of a prompt, with what was cut from it and what the answer rests on. All spans count from the start of the whole text. */
export class Excerpt {
  /** @type {ReturnType<typeof flattened>} */
  #pieces = [];

  /** @type {Span[]} */
  #current = [];

  /** @type {MarkedText | undefined} */
  #marked;

  #label;
  #text;
  #layers;

  /**
   * @param {string} label
   * @param {string} whole
   * @param {Span} frame
   * @param {{ cut?: Span[], evidence?: Span[], missing?: Span[] }} layers
   */
  constructor(label, whole, frame, layers) {
    this.#label = label;
    this.#text = textOf(whole, frame);
    this.#layers = layers;
    this.frame = { start: frame.start, length: this.#text.length };
  }

  get element() {
    return (this.#marked ?? this.#draw()).element;
  }

  /** @param {Span[]} spans Marked more strongly than the rest. Tells whether any of them is here. */
  point(spans) {
    const before = this.#current;
    this.#current = within(spans, this.frame);
    if (this.#marked && before.length + this.#current.length > 0) {
      this.#draw();
    }
    return this.#current.length > 0;
  }

  /** @param {Span} span A marked span, to bring into view. */
  reveal(span) {
    const marked = this.#marked ?? this.#draw();
    const index = indexAfter(this.#pieces, span.start - this.frame.start);
    if (index < this.#pieces.length) {
      marked.element.focus({ preventScroll: true });
      marked.markAt(index).scrollIntoView({ block: 'nearest' });
    }
  }

  #draw() {
    const layers = Object.entries(this.#layers).map(([kind, spans]) => [kind, within(spans, this.frame)]);
    this.#pieces = flattened({ ...Object.fromEntries(layers), current: this.#current });
    this.#marked ??= new MarkedText(this.#label, (text, index) => {
      const { kinds } = this.#pieces[index];
      return el(kinds.includes('cut') ? 'del' : 'mark', { class: kinds.join(' ') }, text);
    });
    return this.#marked.show(this.#text, this.#pieces);
  }
}
