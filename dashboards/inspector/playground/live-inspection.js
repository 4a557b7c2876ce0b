import { anatomy } from '../anatomy/anatomy.js';
import { question, typedOverview } from '../exchange/overview.js';
import { checkSummary, compress, inspect } from '../gateway/api.js';
import { badge } from '../grounding/verdict.js';
import { copyButton } from '../ui/copy-button.js';
import { el, fill } from '../ui/dom.js';
import { percent, plural } from '../ui/format.js';
import { loading } from '../ui/notice.js';
import { latest } from './latest.js';

/** @import { Compressed, Compression } from '../gateway/types.js' */
/** @import { Draft } from './examples.js' */

const slidingPauseMs = 60;

/** @type {Record<string, string | undefined>} */
const skips = {
  'no-passages': 'the prompt has no passages',
  'no-question': 'the prompt asks no question',
  'needs-whole-text': 'the task needs the whole text',
  'small-context': 'the passages are too short to be worth it',
  'within-budget': 'the passages fit already',
  'not-english': 'the text is not English',
  'not-prose': 'the passages are not prose',
  file: 'the passages may be a file that is to be edited',
  'no-match': 'no passage matches the question',
};

/** @param {() => Draft} readDraft What Vista makes of that prompt and answer, with a slider for the ratio of compression. */
export function liveInspection(readDraft) {
  const slider = el('input', { type: 'range', min: 0.05, max: 1, step: 0.05, value: 0.5, 'aria-label': 'Ratio' });
  const [shown, saving, parts, problem] = [el('strong'), el('div', { class: 'saving', role: 'status' }), el('div'), el('div')];
  const result = el('div', { class: 'stack' }, loading());

  /** The end of the slider turns compression off. */
  const readRatio = () => (slider.valueAsNumber < 1 ? slider.valueAsNumber : undefined);

  const refresh = latest(result, problem, async (signal) => {
    const [{ prompt, answer }, ratio] = [readDraft(), readRatio()];
    if (!prompt.trim()) {
      [saving, parts].forEach(element => fill(element));
      fill(result, el('p', { class: 'card absent' }, 'No words yet. Type above, or pick an example.'));
      return;
    }

    const [inspection, compressed] = await Promise.all([
      inspect({ prompt, answer: answer.trim() ? answer : null, ratio }, signal),
      ratio ? compress(prompt, ratio, signal) : undefined,
    ]);

    // The gateway would not check the answer to a prompt with no source in it. Here the whole prompt stands in for one.
    const standIn = !inspection.gap && answer.trim() && { source: prompt, answer, gap: await checkSummary(prompt, answer, signal) };
    const wasOpen = [...result.querySelectorAll('details')].map(fold => fold.open);
    fill(saving, compressed ? savings(compressed, inspection.compression) : 'Compression is off.');
    fill(parts, anatomy(inspection.parts));
    fill(result,
      inspection.ask && question(inspection),
      typedOverview({ ...inspection, ...standIn }));
    result.querySelectorAll('details').forEach((fold, index) => fold.toggleAttribute('open', Boolean(wasOpen[index])));
  });

  function showRatio() {
    slider.ariaValueText = readRatio() ? `keep ${percent(slider.valueAsNumber)}` : 'off';
    fill(shown, readRatio()?.toFixed(2) ?? 'off');
  }

  slider.addEventListener('input', () => {
    showRatio();
    refresh(slidingPauseMs);
  });
  showRatio();

  const element = el('div', { class: 'stack' },
    el('section', { class: 'card ratio', 'aria-label': 'Compression' },
      el('div', { class: 'card-head' }, el('label', {}, 'Share of the passages to keep', slider, shown), saving),
      parts),
    problem,
    result);
  return { element, refresh };
}

/** @type {(compressed: Compressed, compression: Compression | null) => (HTMLElement | string | false)[]} */
function savings({ text, tokensBefore, tokensAfter, skipped }, compression) {
  if (skipped) {
    return [`Nothing is cut: ${skips[skipped] ?? skipped}.`];
  }
  const saved = tokensBefore - tokensAfter;
  return [
    el('span', {}, el('strong', {}, `${plural(saved, 'token')} saved`), ` (${percent(saved / tokensBefore)})`),
    compression?.evidenceKept === true && badge('pass', 'pass', 'Evidence kept'),
    compression?.evidenceKept === false && badge('unsupported', 'unsupported', 'Evidence lost'),
    copyButton('Copy the shorter prompt', text),
  ];
}
