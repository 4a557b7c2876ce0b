import { exportExchanges } from '../gateway/api.js';
import { failure } from '../gateway/failure.js';
import { el, fill } from '../ui/dom.js';
import { icon } from '../ui/icons.js';

const formats = { jsonl: 'JSON Lines', csv: 'CSV' };
const saveWithinMs = 60_000;

/**
 * Buttons that save all that matches the filters. The page fetches the file itself: a plain link would need the token in its address.
 * @param {() => URLSearchParams} readQuery
 * @param {HTMLElement} problem Where a failure is shown.
 */
export function exportButtons(readQuery, problem) {
  /** @type {(format: string, button: HTMLElement) => Promise<void>} */
  async function save(format, button) {
    if (button.ariaBusy === 'true') {
      return;
    }
    button.ariaBusy = 'true';
    fill(problem);
    try {
      const href = URL.createObjectURL(await exportExchanges(readQuery(), format));
      el('a', { href, download: `vista-exchanges.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), saveWithinMs);
    } catch (error) {
      fill(problem, failure(error, () => save(format, button)));
    }
    button.ariaBusy = 'false';
  }

  return Object.entries(formats).map(([format, name]) =>
    el('button', { type: 'button', 'aria-label': `Export ${name}`, onclick: event => save(format, event.currentTarget) },
      icon('download'), name));
}
