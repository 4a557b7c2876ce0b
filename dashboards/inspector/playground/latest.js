import { failure } from '../gateway/failure.js';
import { fill } from '../ui/dom.js';

/**
 * Wraps a task so that only its newest run counts: starting one cancels the last, whether it is waiting or under way.
 * @param {HTMLElement} result Marked as busy until the newest run ends.
 * @param {HTMLElement} problem Where a failure is shown.
 * @param {(signal: AbortSignal) => Promise<void>} task
 * @returns {(delayMs?: number) => void}
 */
export function latest(result, problem, task) {
  let run = new AbortController();

  /** @param {AbortSignal} signal */
  async function attempt(signal) {
    try {
      signal.throwIfAborted();
      await task(signal);
      fill(problem);
    } catch (error) {
      if (signal.aborted) {
        return;
      }
      fill(problem, failure(error, () => start()));
    }
    result.querySelector('.loading')?.remove();
    result.ariaBusy = 'false';
    result.classList.toggle('stale', problem.hasChildNodes());
  }

  function start(delayMs = 0) {
    run.abort();
    run = new AbortController();
    result.ariaBusy = 'true';
    setTimeout(attempt, delayMs, run.signal);
  }

  return start;
}
