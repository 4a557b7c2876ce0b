import { anatomy } from '../anatomy/anatomy.js';
import { trafficAddress } from '../traffic/filter.js';
import { el } from '../ui/dom.js';
import { costHeading, count, dateAndTime, duration, money, percent, plural } from '../ui/format.js';
import { notice } from '../ui/notice.js';
import { facts } from '../ui/page.js';

/** @import { Exchange } from '../gateway/types.js' */
/** @import { Child } from '../ui/dom.js' */

/** @param {Exchange} exchange When and by whom it was made. Each label leads to the calls that share it. */
export function exchangeLabels(exchange) {
  const { startedAt, provider, route } = exchange;
  const labels = /** @type {const} */ (['model', 'template', 'user', 'session']).map(name => exchange[name] && el('span', {},
    `${name} `, el('a', { href: trafficAddress({ [name]: exchange[name] }) }, el('bdi', {}, exchange[name]))));
  return el('span', { class: 'labels' },
    el('time', { datetime: startedAt }, dateAndTime.format(new Date(startedAt))),
    provider && el('span', {}, provider),
    route && route !== provider && el('span', {}, `route ${route}`),
    labels,
    el('span', {}, 'id ', el('code', {}, exchange.id)));
}

/** @param {Exchange} exchange Where its tokens, money and time went. */
export function exchangeFigures(exchange) {
  const { inputTokens, outputTokens, cachedTokens, cacheWriteTokens, cost, tokensSaved, strip, compression, parts } = exchange;
  const means = [strip !== 'off' && `strip ${strip}`, compression && `compress ${compression.level}`].filter(Boolean).join(', ');
  const isDry = exchange.dryRun || compression?.dryRun;
  return el('section', { class: 'card', 'aria-label': 'Anatomy' },
    facts([
      ['Input', inputTokens === null ? parts.length > 0 && 'estimated below' : plural(inputTokens, 'token')],
      ['Output', outputTokens !== null && plural(outputTokens, 'token')],
      ['Cached', cachedTokens !== null && !!inputTokens && percent(cachedTokens / inputTokens)],
      ['Written to the cache', !!cacheWriteTokens && count(cacheWriteTokens)],
      [costHeading(exchange.currency), cost !== null && money(cost, exchange.currency)],
      [isDry ? 'Would save' : 'Saved', tokensSaved !== null && el('span', {}, count(tokensSaved), ' ', el('small', {}, means))],
      ['Took', duration(exchange.durationMs) + (exchange.streaming ? ', streamed' : '')],
      ['Vista added', duration(exchange.overheadMs)],
    ]),
    anatomy(parts),
    notes(exchange));
}

/** @param {Exchange} exchange */
export function exchangeError({ error, errorMessage }) {
  const said = errorMessage && el('bdi', { class: 'said', tabindex: 0 }, errorMessage);
  return error && notice('error', 'The call failed:', el('code', {}, error), said);
}

/** @param {Exchange} exchange Says all that makes the page less than the whole story. */
function notes({ textKept, truncated, dryRun, tokensSaved, compression, skipped, warnings }) {
  /** @type {(title: string, ...detail: Child[]) => HTMLElement} */
  const note = (title, ...detail) => el('li', {}, el('strong', {}, title), ' ', detail);
  const evidence = compression?.evidenceKept ? ' The answer’s evidence would have stayed.' : ' Some of the answer’s evidence would be cut.';
  const all = [
    !textKept && note('Text was not kept.', 'This gateway is set to store figures only.'),
    textKept && truncated && note('Shortened for storage.', 'Only part of this exchange was kept. The call itself was not cut.'),
    (dryRun || compression?.dryRun) && Boolean(tokensSaved) && note('Dry run.',
      'Cuts are only shown: the model got the whole prompt.', typeof compression?.evidenceKept === 'boolean' && evidence),
    skipped.length > 0 && note('Vista passed over part of this call:', el('code', {}, skipped.join(', '))),
    ...warnings.map(warning => note('Warning.', warning)),
  ];
  return all.some(Boolean) && el('ul', { class: 'notes' }, all);
}
