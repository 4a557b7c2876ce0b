import { endOf, spanAt } from './spans.js';

/** @import { Span } from '../gateway/types.js' */

const shortest = 2000;
const longest = 4000;

/** Where to cut, best first. The last is any whole character. */
const breaks = [/\n/, /[.!?] |。/, /\s/, /[^\uD800-\uDBFF]/];

/**
 * Cuts a text into stretches that the browser can lay out one at a time.
 * @param {string} text
 * @param {Span[]} spans Stretches that no cut may divide, in order.
 * @returns {Span[]}
 */
export function chunksOf(text, spans) {
  const chunks = [];
  for (let start = 0; start < text.length;) {
    const cut = text.length - start <= longest ? text.length : nextBreak(text, start + shortest);
    const divided = spanAt(spans, cut - 1);
    const end = divided ? endOf(divided) : cut;
    chunks.push({ start, length: end - start });
    start = end;
  }
  return chunks;
}

/** @type {(text: string, from: number) => number} */
function nextBreak(text, from) {
  const reach = text.slice(from, from + longest - shortest);
  const match = breaks.map(pattern => pattern.exec(reach)).find(Boolean);
  return from + (match ? match.index + match[0].length : 0);
}
