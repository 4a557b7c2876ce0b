import { listTemplates } from '../gateway/api.js';
import { Live, nothingYet } from '../gateway/live.js';
import { choice } from '../ui/choice.js';
import { el, fill } from '../ui/dom.js';
import { count, plural } from '../ui/format.js';
import { blank } from '../ui/notice.js';
import { pageHead } from '../ui/page.js';
import { templateCard } from './template-card.js';
import { templateTotals } from './template-totals.js';

/** @import { Template, Templates } from '../gateway/types.js' */
/** @import { View } from '../ui/page.js' */

const pollMs = 3000;
const shownAtFirst = 20;

/** @type {Record<string, (template: Template) => number>} */
const orders = {
  tokens: template => template.inputTokens,
  calls: template => template.calls,
  cost: template => template.cost ?? 0,
  unsupported: template => template.unsupported,
};

/** @returns {View} The calls grouped by the fixed text of their prompt, each group with what to do about it. */
export function templatesView() {
  /** @type {Templates} */
  let latest = { calls: 0, more: 0, currency: '', templates: [] };
  let drawn = '';
  let order = 'tokens';
  let limit = shownAtFirst;

  const [figures, heading, list] = [el('div'), el('p', { class: 'lead' }), el('div', { class: 'stack', tabindex: -1 })];
  const more = el('button', { type: 'button', onclick: showAll }, 'Show all');
  const orderChoice = choice('Sort by', Object.keys(orders), order, (value) => {
    order = value;
    drawList();
  });
  const content = el('div', { class: 'stack' },
    figures,
    el('div', { class: 'page-head' }, heading,
      el('div', { class: 'actions' }, el('small', { 'aria-hidden': 'true' }, 'Most'), orderChoice)),
    list,
    el('div', { class: 'actions' }, more));
  const [empty, ungrouped] = [nothingYet(), noTemplates()];
  const live = new Live(listTemplates, draw);

  /** @param {Templates} data */
  function draw(data) {
    // Nothing moves under a reader who is about to copy a setting.
    const inUse = list.querySelector(':focus') !== null || (getSelection()?.type === 'Range' && getSelection()?.containsNode(list, true));
    const contents = JSON.stringify(data);
    if (contents !== drawn && !inUse) {
      [latest, drawn] = [data, contents];
      fill(figures, templateTotals(data));
      drawList();
    }
    if (data.templates.length > 0) {
      return content;
    }
    return data.calls > 0 ? ungrouped : empty;
  }

  function drawList() {
    const { templates, currency } = latest;
    const advised = templates.filter(template => template.advice.length > 0).length;
    const smaller = latest.more > 0 && `. ${count(latest.more)} smaller ones are left out, also of the totals`;
    fill(heading, plural(templates.length, 'template'), `, ${count(advised)} with advice`, smaller);
    const sorted = templates.toSorted((a, b) => orders[order](b) - orders[order](a));
    fill(list, sorted.slice(0, limit).map(template => templateCard(template, currency)));
    more.hidden = templates.length <= limit;
  }

  function showAll() {
    limit = Infinity;
    drawList();
    list.children[shownAtFirst]?.querySelector('a')?.focus();
  }

  const head = pageHead('Templates', 'Calls grouped by the fixed text of their prompt: where the tokens go, and what to change.',
    ...live.controls);
  return { title: 'Templates', element: el('div', { class: 'stack' }, head, live.elements), visit: signal => live.follow(signal, pollMs) };
}

function noTemplates() {
  return blank('pulse', 'No templates yet',
    el('p', {}, 'None of the stored calls has a prompt that Vista could group. ', el('a', { href: '#/traffic' }, 'See the traffic'), '.'));
}
