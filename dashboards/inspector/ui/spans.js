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

/** @param {Span[]} spans Put in order, with those that overlap joined. */
export function merged(spans) {
  /** @type {Span[]} */
  const result = [];
  for (const { start, length } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start < endOf(last)) {
      last.length = Math.max(last.length, start + length - last.start);
    } else if (length > 0) {
      result.push({ start, length });
    }
  }
  return result;
}

/** @type {(spans: Span[], frame: Span) => Span[]} The parts of spans that lie in a frame, counted from its start. */
export function within(spans, frame) {
  return spans.filter(span => span.start < endOf(frame) && endOf(span) > frame.start).map((span) => {
    const start = Math.max(span.start, frame.start);
    return { start: start - frame.start, length: Math.min(endOf(span), endOf(frame)) - start };
  });
}

/**
 * Cuts kinds of spans that may overlap into pieces that do not, each with the kinds that cover it.
 * @param {Record<string, Span[]>} layers
 */
export function flattened(layers) {
  const tidy = Object.entries(layers).map(([kind, spans]) => ({ kind, spans: merged(spans) }));
  const edges = [...new Set(tidy.flatMap(({ spans }) => spans.flatMap(span => [span.start, endOf(span)])))].sort((a, b) => a - b);
  return edges.slice(0, -1)
    .map((start, index) => ({
      start,
      length: edges[index + 1] - start,
      kinds: tidy.filter(({ spans }) => spanAt(spans, start)).map(({ kind }) => kind),
    }))
    .filter(piece => piece.kinds.length > 0);
}

/** @type {(text: string | null | undefined, span: Span) => string} Empty where the text was not kept. */
export const textOf = (text, span) => text?.slice(span.start, endOf(span)) ?? '';
