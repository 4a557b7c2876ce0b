/** @import { Span } from '../gateway/types.js' */

/** @param {Span} span */
export const endOf = span => span.start + span.length;

/**
 * Finds the first span that ends after an offset, or the number of spans when none does.
 * @param {Span[]} spans In order, and not overlapping.
 * @param {number} offset
 */
export function indexAfter(spans, offset) {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endOf(spans[middle]) <= offset) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/**
 * Finds the span that holds an offset.
 * @template {Span} T
 * @param {T[]} spans In order, and not overlapping.
 * @param {number} offset
 */
export function spanAt(spans, offset) {
  const span = spans.at(indexAfter(spans, offset));
  return span && span.start <= offset ? span : undefined;
}
