import { HeatMap } from '../prompt/heat-map.js';
import { legend } from '../prompt/heat.js';
import { explainRule } from '../prompt/strip-rules.js';
import { WordPanel } from '../prompt/word-panel.js';
import { el } from '../ui/dom.js';
import { capitalized, plural } from '../ui/format.js';
import { card } from '../ui/page.js';

/** @import { Exchange, Message } from '../gateway/types.js' */

/** @param {Exchange} exchange Its scored messages as heat maps, beside the three scores of a word. */
export function wordScores({ messages, topWordsMessage }) {
  const panel = new WordPanel();
  const maps = messages.map(({ role, text, tokens, removed }) =>
    text && tokens.length > 0 ? new HeatMap(`Heat map of the ${role} message`, panel).show({ text, words: tokens, removed }) : undefined);
  const lastMap = maps[topWordsMessage ?? -1] ?? maps.findLast(Boolean);
  if (!lastMap) {
    return el('p', { class: 'card absent' }, 'Only the stored text of system and user messages is scored, and this call has none.');
  }

  panel.introduce(lastMap);
  const turns = maps.map((map, index) => map && turn(messages[index], map));
  return el('div', { class: 'with-panel' }, card('Prompt', null, turns, legend()), panel.element);
}

/** @type {(message: Message, map: HeatMap) => HTMLElement} */
function turn({ role, text, tokens, stripSkipped }, map) {
  const note = [
    plural(tokens.length, 'word'),
    stripSkipped && `not stripped: ${explainRule(stripSkipped)}`,
    text?.includes('••••') && 'dots hide what looks like a secret',
  ];
  return el('div', { class: 'turn' }, el('h3', {}, capitalized(role), ' ', el('small', {}, note.filter(Boolean).join(' · '))), map.element);
}
