import { HeatMap } from '../prompt/heat-map.js';
import { legend } from '../prompt/heat.js';
import { explainRule } from '../prompt/strip-rules.js';
import { WordPanel } from '../prompt/word-panel.js';
import { summaryCheck } from '../summary/summary-check.js';
import { el } from '../ui/dom.js';
import { capitalized, plural } from '../ui/format.js';
import { MarkedText } from '../ui/marked-text.js';
import { card } from '../ui/page.js';

/** @import { Exchange, Message } from '../gateway/types.js' */

/** @param {Exchange} exchange Its messages as heat maps, and its answer or the check of it. */
export function conversation({ textKept, messages, topWordsMessage, source, answer, gap }) {
  const panel = new WordPanel();
  const maps = messages.map(({ role, text, tokens, removed }) =>
    text && tokens.length > 0 ? new HeatMap(`Heat map of the ${role} message`, panel).show({ text, words: tokens, removed }) : undefined);
  const lastMap = maps[topWordsMessage ?? -1] ?? maps.findLast(Boolean);
  if (lastMap) {
    panel.introduce(lastMap);
  }

  const turns = textKept ? messages.map((message, index) => turn(message, maps[index])) : [];
  const answerShownElsewhere = gap && gap.verdict !== 'skipped';
  return el('div', { class: 'with-panel' },
    el('div', { class: 'stack' },
      turns.length > 0 && card('Prompt', null, turns, lastMap && legend()),
      answer && !answerShownElsewhere && card('Answer', null, new MarkedText('Answer').show(answer).element),
      gap && card('Summary check', null, summaryCheck(gap, source, answer))),
    panel.element);
}

/** @type {(message: Message, map: HeatMap | undefined) => HTMLElement} */
function turn({ role, text, tokens, stripSkipped }, map) {
  const note = [
    map ? plural(tokens.length, 'word') : 'not scored',
    stripSkipped && `not stripped: ${explainRule(stripSkipped)}`,
    text?.includes('••••') && 'dots hide what looks like a secret',
  ];
  return el('div', { class: 'turn' },
    el('h3', {}, capitalized(role), ' ', el('small', {}, note.filter(Boolean).join(' · '))),
    (map ?? new MarkedText(`The ${role} message`).show(text ?? '')).element);
}
