import { el } from '../ui/dom.js';
import { count, percent, sum } from '../ui/format.js';

/** @import { Part, PartKind } from '../gateway/types.js' */

/** @type {Record<PartKind, string>} In the order that a prompt has them. */
const names = {
  tools: 'Tool definitions',
  system: 'System prompt',
  history: 'History',
  toolResults: 'Tool results',
  passages: 'Passages',
  question: 'Question',
  other: 'Other',
};

/** @param {Part[]} parts Drawn as one bar, over a list that gives the same figures in the same order. */
export function anatomy(parts) {
  const shown = Object.keys(names).flatMap(kind => parts.filter(part => part.kind === kind && part.tokens > 0));
  const total = sum(shown.map(part => part.tokens));
  const cached = sum(shown.map(part => part.cached));

  /** @type {(kind: string, name: string, tokens: number) => HTMLElement} */
  const entry = (kind, name, tokens) => el('li', { class: `part-${kind}` },
    name, ' ', el('strong', {}, count(tokens)), ' ', el('small', {}, percent(tokens / total)));

  return total > 0 && el('div', { class: 'anatomy' },
    el('div', { class: 'parts', 'aria-hidden': 'true' }, shown.map(part => segment(part, cached > 0))),
    el('ul', { 'aria-label': 'Input tokens by part' },
      shown.map(({ kind, tokens }) => entry(kind, names[kind], tokens)),
      cached > 0 && entry('cached', 'From the cache', cached)));
}

/** @type {(part: Part, anyCached: boolean) => HTMLElement} */
function segment({ kind, tokens, cached }, anyCached) {
  const stripe = el('i');
  const element = el('div', { class: `part-${kind}`, title: names[kind] }, el('b', {}, el('span', {}, names[kind])), anyCached && stripe);

  // The page's policy forbids style attributes, but not these properties.
  element.style.flexGrow = String(tokens);
  stripe.style.width = `${100 * Math.min(cached / tokens, 1)}%`;
  return element;
}
