import { anatomy } from '../anatomy/anatomy.js';
import { el } from '../ui/dom.js';
import { costHeading, count, money, percent, plural, sum } from '../ui/format.js';
import { figure, tile } from '../ui/page.js';

/** @import { Template, Templates } from '../gateway/types.js' */

/** @param {Templates} all */
export function templateTotals({ templates, currency }) {
  const total = (/** @type {(template: Template) => number} */ of) => sum(templates.map(of));
  const [calls, priced, checked] = [total(one => one.calls), total(one => one.pricedCalls), total(one => one.checked)];
  const unsupported = total(one => one.unsupported);
  const saved = total(one => one.stripping.saved + one.compression.saved);
  const wouldSave = total(one => one.stripping.wouldSave + one.compression.wouldSave);
  const parts = [...Map.groupBy(templates.flatMap(one => one.parts), part => part.kind)].map(([kind, same]) =>
    ({ kind, tokens: sum(same.map(part => part.tokens)), cached: sum(same.map(part => part.cached)) }));

  return el('div', { class: 'stack' },
    el('div', { class: 'totals' },
      tile('Input tokens', figure(count(sum(parts.map(part => part.tokens))), `in ${plural(calls, 'call')}`)),
      tile(costHeading(currency), priced > 0
        ? figure(money(total(one => one.cost ?? 0), currency), priced < calls ? `for ${plural(priced, 'priced call')}` : 'at your prices')
        : figure('–', 'set Vista:Prices to see it')),
      tile('Unsupported answers', checked > 0
        ? figure(percent(unsupported / checked), `${count(unsupported)} of ${count(checked)} checked`)
        : figure('–', 'none was checked')),
      tile('Tokens saved', figure(count(saved), wouldSave > 0 ? `${count(wouldSave)} more in dry runs` : 'by stripping and compression'))),
    templates.length > 1 && parts.length > 0 && el('section', { class: 'card', 'aria-label': 'All templates' }, anatomy(parts)));
}
