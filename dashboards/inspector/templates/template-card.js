import { anatomy } from '../anatomy/anatomy.js';
import { trafficAddress } from '../traffic/filter.js';
import { bar } from '../ui/bars.js';
import { el } from '../ui/dom.js';
import { costHeading, count, duration, money, percent, plural } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { facts } from '../ui/page.js';
import { setting } from '../ui/setting.js';

/** @import { Advice, Saving, Template } from '../gateway/types.js' */

const fewestForARate = 10;

/** @type {(template: Template, currency: string) => HTMLElement} */
export function templateCard(template, currency) {
  const { id, text, example, models, routes, parts, places, advice } = template;
  const title = text === null ? `Template ${id}` : text || 'Prompts with no fixed text';
  return el('article', { class: 'card template' },
    el('div', { class: 'card-head' },
      el('h2', {}, el('a', { href: trafficAddress({ template: id }) }, el('bdi', {}, title))),
      el('p', { class: 'labels' },
        el('bdi', {}, models.join(', ')),
        routes.length > 0 && el('span', {}, `route ${routes.join(', ')}`),
        example && el('a', { href: `#/exchanges/${example}` }, 'Latest call'))),
    el('div', { class: 'measures' }, measures(template, currency), anatomy(parts), passageUse(places)),
    advice.length > 0 && el('ul', { class: 'advice', 'aria-label': 'Advice' }, advice.map(suggestion)));
}

/** @type {(template: Template, currency: string) => HTMLElement} */
function measures(template, currency) {
  const { id, calls, failed, cost, pricedCalls, checked, unsupported, unsupportedRate, unusedPassageShare } = template;
  const doubted = `${count(unsupported)} of ${count(checked)}`;
  return facts([
    ['Calls', noted(count(calls), failed > 0 && `${count(failed)} failed`)],
    ['Tokens', noted(`${count(template.inputTokens)} in`, `${count(template.outputTokens)} out`)],
    [costHeading(currency), cost !== null && noted(money(cost, currency), pricedCalls < calls && `for ${plural(pricedCalls, 'call')}`)],
    ['Latency', noted(duration(template.medianMs), `p95 ${duration(template.p95Ms)}`)],
    ['Unsupported', unsupportedRate === null
      ? el('small', {}, 'not checked')
      : noted(percent(unsupportedRate),
          unsupported > 0 ? el('a', { href: trafficAddress({ template: id, verdict: 'unsupported' }) }, doubted) : doubted)],
    ['Passages unused', unusedPassageShare !== null && percent(unusedPassageShare)],
    ['Stripping', saving(template.stripping)],
    ['Compression', saving(template.compression)],
  ]);
}

/** @type {(value: string, note: string | HTMLElement | false) => HTMLElement} */
const noted = (value, note) => el('span', {}, value, ' ', note && el('small', {}, note));

/** @param {Saving} tokens */
function saving({ saved, wouldSave }) {
  if (saved > 0) {
    return noted(count(saved), wouldSave > 0 ? `saved, would save ${count(wouldSave)} more` : 'saved');
  }
  return wouldSave > 0 && noted(count(wouldSave), 'would be saved');
}

/** @param {Template['places']} all */
function passageUse(all) {
  const places = all.filter(place => place.sent >= fewestForARate);
  return places.length > 1 && el('div', { class: 'passage-use' },
    el('h3', {}, 'How often each passage is used, by its place'),
    el('ol', {}, places.map(({ sent, used }, index) => el('li', { title: `${count(used)} of ${plural(sent, 'answer')}` },
      el('small', {}, `#${index + 1}`), ' ', el('span', {}, percent(used / (sent || 1))), bar(used / (sent || 1))))));
}

/** @param {Advice} advice */
function suggestion(advice) {
  return el('li', {}, icon('advice'), el('div', {}, el('p', {}, advice.text), advice.setting && setting(advice.setting)));
}
