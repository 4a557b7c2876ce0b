import { score, strip } from '../gateway/api.js';
import { HeatMap } from '../prompt/heat-map.js';
import { legend } from '../prompt/heat.js';
import { explainRule } from '../prompt/strip-rules.js';
import { WordPanel } from '../prompt/word-panel.js';
import { choice } from '../ui/choice.js';
import { copyButton } from '../ui/copy-button.js';
import { el, fill } from '../ui/dom.js';
import { count, percent, plural } from '../ui/format.js';
import { loading, notice } from '../ui/notice.js';
import { card } from '../ui/page.js';
import { latest } from './latest.js';

/** @import { Stripped } from '../gateway/types.js' */

/** @param {() => string} readText A heat map of that text, with a choice of strip level. */
export function liveMap(readText) {
  let level = 'balanced';
  const panel = new WordPanel();
  const map = new HeatMap('Heat map of the prompt', panel);
  const notes = el('div', {}, loading());
  const problem = el('div');
  const result = el('div', {}, map.element, notes, legend());

  const refresh = latest(result, problem, async (signal) => {
    const text = readText();
    const [{ tokens, warnings }, stripped] = text.trim()
      ? await Promise.all([score(text, signal), level === 'off' ? undefined : strip(text, level, signal)])
      : [{ tokens: [], warnings: [] }];
    map.show({ text, words: tokens, removed: stripped?.removed ?? [], kept: stripped && reasonsToKeep(stripped) });
    panel.introduce(map);
    fill(notes,
      warnings.map(warning => notice('info', 'Warning.', warning)),
      tokens.length > 0 ? savings(tokens.length, stripped) : el('p', { class: 'absent' }, 'No words yet. Type above, or pick an example.'));
  });

  const levels = choice('Strip level', ['off', 'safe', 'balanced', 'aggressive'], level, (value) => {
    level = value;
    refresh();
  });

  const element = card('Heat map', [el('small', { 'aria-hidden': 'true' }, 'Strip'), levels], problem, result);
  return { element, panel: panel.element, refresh };
}

/** @param {Stripped} stripped A text that was passed over has one reason for all its words. */
const reasonsToKeep = ({ skipped, kept, text }) => (skipped ? [{ start: 0, length: text.length, rule: skipped }] : kept);

/** @type {(words: number, stripped: Stripped | undefined) => HTMLElement} */
function savings(words, stripped) {
  if (!stripped || stripped.skipped) {
    const why = stripped?.skipped && ` · not stripped: ${explainRule(stripped.skipped)}`;
    return el('div', { class: 'savings' }, el('p', {}, plural(words, 'word'), why));
  }

  const { tokensBefore, tokensAfter, text } = stripped;
  const saved = tokensBefore - tokensAfter;
  return el('div', { class: 'savings' },
    el('p', {},
      el('strong', {}, `${plural(saved, 'token')} saved (${percent(saved / tokensBefore)})`),
      ` · from ${count(tokensBefore)} to ${count(tokensAfter)} · ${plural(words, 'word')}`),
    copyButton('Copy stripped text', text));
}
