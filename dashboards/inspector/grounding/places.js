import { textOf, within } from '../ui/spans.js';
import { Excerpt } from './excerpt.js';
import { isDoubted } from './verdict.js';

/** @import { Evidence, Inspection, Span } from '../gateway/types.js' */
/** @import { Fold } from '../ui/fold.js' */
/** @typedef {{ excerpt: Excerpt, fold?: Fold, spanOf: (evidence: Evidence) => Span[] }} Place */

/** The places on the page that show some of the prompt, so that a claim can point to its evidence. The first to be made is preferred. */
export class Places {
  /** @type {Place[]} */
  #places = [];

  #inspection;
  #evidence;
  #cuts;

  /** @param {Pick<Inspection, 'messages' | 'source' | 'gap'>} inspection */
  constructor(inspection) {
    const { gap } = inspection;
    this.#inspection = inspection;
    this.#evidence = gap?.claims.flatMap(claim => (isDoubted(claim, gap) ? [] : claim.evidence)) ?? [];

    // A struck-out space of JSON would read as a minus sign.
    this.#cuts = inspection.messages.map(({ text, compressed, removed }) =>
      [...compressed, ...removed].filter(span => textOf(text, span).trim()));
  }

  /** @type {(label: string, index: number, frame: Span, fold: Fold) => Excerpt} */
  inMessage(label, index, frame, fold) {
    const { text } = this.#inspection.messages[index];
    const spanOf = (/** @type {Evidence} */ { inPrompt }) => (inPrompt?.message === index ? [inPrompt] : []);
    const excerpt = new Excerpt(label, text ?? '', frame, { cut: this.#cuts[index], evidence: this.#evidence.flatMap(spanOf) });
    this.#places.push({ excerpt, fold, spanOf });
    return excerpt;
  }

  /** @type {(source: string, missing: Span[]) => Excerpt} */
  inSource(source, missing) {
    const excerpt = new Excerpt('Source', source, { start: 0, length: source.length }, { missing });
    this.#places.push({ excerpt, spanOf: evidence => [evidence] });
    return excerpt;
  }

  /** @param {Evidence} evidence */
  quote(evidence) {
    const { messages, source } = this.#inspection;
    return (evidence.inPrompt && textOf(messages[evidence.inPrompt.message]?.text, evidence.inPrompt)) || textOf(source, evidence);
  }

  /** @param {Evidence[]} evidence */
  point(evidence) {
    const holders = evidence.map(one => this.find(one));
    for (const place of this.#places) {
      const isHere = place.excerpt.point(evidence.filter((_, index) => holders[index] === place).flatMap(place.spanOf));
      place.fold?.element.classList.toggle('pointed', isHere);
    }
  }

  /** @param {Evidence} evidence */
  find(evidence) {
    return this.#places.find(({ excerpt, spanOf }) => within(spanOf(evidence), excerpt.frame).length > 0);
  }

  /** @param {Evidence} evidence */
  reveal(evidence) {
    const place = this.find(evidence);
    place?.fold?.open();
    place?.excerpt.reveal(place.spanOf(evidence)[0]);
  }
}
