import { verdictBadge } from '../grounding/verdict.js';
import { bar, columns, slots } from '../ui/bars.js';
import { el } from '../ui/dom.js';
import { count, duration, plural, sum } from '../ui/format.js';
import { figure, tile } from '../ui/page.js';

/** @import { Listed, Verdict } from '../gateway/types.js' */

/** @type {Verdict[]} */
const verdicts = ['pass', 'gaps', 'unsupported'];

/**
 * @param {Listed[]} exchanges Newest first.
 * @param {boolean} partial Whether other pages hold more.
 */
export function totals(exchanges, partial) {
  return el('div', { class: 'totals' }, requests(exchanges, partial), tokensSaved(exchanges), checks(exchanges), addedLatency(exchanges));
}

/** @type {(exchanges: Listed[], partial: boolean) => HTMLElement} */
function requests(exchanges, partial) {
  const failed = exchanges.filter(exchange => exchange.error).length;
  const models = new Set(exchanges.map(exchange => exchange.model).filter(Boolean)).size;
  const note = `${partial ? 'on this page' : plural(models, 'model')}, ${count(failed)} failed`;
  return tile('Requests', figure(count(exchanges.length), note), columns(arrivals(exchanges)));
}

/** @param {Listed[]} exchanges */
function tokensSaved(exchanges) {
  const saved = exchanges.map(exchange => (exchange.dryRun ? 0 : exchange.tokensSaved ?? 0));
  const possible = sum(exchanges.map(exchange => (exchange.dryRun ? exchange.tokensSaved ?? 0 : 0)));
  const note = possible > 0 ? `${count(possible)} more in dry runs` : `in ${plural(saved.filter(Boolean).length, 'prompt')}`;
  return tile('Tokens saved', figure(count(sum(saved)), note), columns(saved));
}

/** @param {Listed[]} exchanges */
function checks(exchanges) {
  const counts = verdicts.map(verdict => exchanges.filter(exchange => exchange.verdict === verdict).length);
  return tile('Verdicts', el('ul', { class: 'verdicts' }, verdicts.map((verdict, index) =>
    el('li', { class: verdict }, verdictBadge(verdict), bar(counts[index] / (sum(counts) || 1)), el('strong', {}, count(counts[index]))))));
}

/** @param {Listed[]} exchanges */
function addedLatency(exchanges) {
  const times = exchanges.map(exchange => exchange.overheadMs);
  const sorted = times.toSorted((a, b) => a - b);
  const quantile = (/** @type {number} */ share) => (times.length > 0 ? duration(sorted[Math.ceil(share * times.length) - 1]) : '–');
  return tile('Added latency, median', figure(quantile(0.5), `p95 ${quantile(0.95)}`), columns(times));
}

/** @param {Listed[]} exchanges Counted in equal stretches of time, the newest first. */
function arrivals(exchanges) {
  const times = exchanges.map(exchange => Date.parse(exchange.startedAt));
  const newest = Math.max(...times);
  const stretch = (newest - Math.min(...times) + 1) / slots;
  return Array.from({ length: slots }, (_, age) => times.filter(time => Math.floor((newest - time) / stretch) === age).length);
}
