/** @import { Listed } from '../gateway/types.js' */

/** @type {Record<string, (exchange: Listed) => boolean>} */
export const kinds = {
  all: () => true,
  stripped: ({ tokensSaved }) => Boolean(tokensSaved),
  summaries: ({ verdict }) => verdict !== null,
  problems: ({ verdict, error }) => error !== null || verdict === 'gaps' || verdict === 'unsupported',
};

/**
 * Whether an exchange is of a kind, and holds every word of a query in any case.
 * @type {(exchange: Listed, kind: string, query: string) => boolean}
 */
export function matches(exchange, kind, query) {
  const { id, model, provider, route, preview, verdict, error, skipped, topWords } = exchange;
  const text = [model, provider, route, preview, verdict, error, ...skipped, ...topWords.map(word => word.text)].join('\n').toLowerCase();
  // An id is random, so a short term would match some by chance.
  const found = (/** @type {string} */ term) => text.includes(term.toLowerCase()) || (term.length >= 6 && id.startsWith(term));
  return kinds[kind](exchange) && query.split(/\s+/).every(found);
}
