/** @import { Listed } from '../gateway/types.js' */

/** The filters that the gateway applies to all that it stores. The page's address and the API use the same names. */
export const filterNames = /** @type {const} */ (['q', 'template', 'model', 'verdict', 'user', 'session']);

/** @typedef {typeof filterNames[number]} FilterName */
/** @typedef {Partial<Record<FilterName | 'cursor' | 'show', string>>} Filters */

/** @type {Record<string, (exchange: Listed) => boolean>} The values of `show`, which narrows one page of the list. */
export const kinds = {
  all: () => true,
  trimmed: ({ tokensSaved }) => Boolean(tokensSaved),
  checked: ({ verdict }) => verdict !== null,
  problems: ({ verdict, error }) => error !== null || verdict === 'gaps' || verdict === 'unsupported',
};

/** @returns {Filters} */
export const filtersInAddress = () => Object.fromEntries(new URLSearchParams(location.hash.split('?').slice(1).join('?')));

/** @param {Filters} filters */
export function trafficAddress(filters) {
  const query = queryOf(filters, [...filterNames, 'show', 'cursor']);
  return query.size > 0 ? `#/traffic?${query}` : '#/traffic';
}

/** @type {(filters: Filters, names: readonly (keyof Filters)[]) => URLSearchParams} */
export const queryOf = (filters, names) => new URLSearchParams(names.flatMap(name => (filters[name] ? [[name, filters[name]]] : [])));
