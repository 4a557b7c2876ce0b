/** @import { HeatMap } from './heat-map.js' */

/**
 * Finds the word that a key leads to, or undefined when the key is the browser's to handle.
 * @param {string} key
 * @param {HeatMap} map
 * @param {number} from The current word, or -1 before the first key.
 */
export function wordForKey(key, map, from) {
  const { words } = map.passage;
  const last = words.length - 1;

  /** @type {Record<string, (() => number) | undefined>} */
  const moves = {
    ArrowLeft: () => from - 1,
    ArrowRight: () => from + 1,
    ArrowUp: () => (from < 0 ? 0 : onNextLine(map, from, -1)),
    ArrowDown: () => (from < 0 ? 0 : onNextLine(map, from, 1)),
    Home: () => 0,
    End: () => last,
    Enter: () => {
      const next = words.findIndex((word, index) => index > from && word.tier === 'high');
      return next >= 0 ? next : words.findIndex(word => word.tier === 'high');
    },
  };

  const move = moves[key];
  return move && last >= 0 ? Math.min(Math.max(move(), 0), last) : undefined;
}

/**
 * Finds the nearest word on the line above or below.
 * @param {HeatMap} map
 * @param {number} from
 * @param {1 | -1} step
 */
function onNextLine(map, from, step) {
  /** @param {number} index */
  function centre(index) {
    const box = map.markAt(index).getBoundingClientRect();
    return { index, x: box.left + box.width / 2, y: box.top + box.height / 2 };
  }

  const sameLinePixels = 8;
  const origin = centre(from);
  let best = origin;
  for (let index = from + step; index >= 0 && index < map.passage.words.length; index += step) {
    const word = centre(index);
    const onNewLine = Math.abs(word.y - best.y) > sameLinePixels;
    if (onNewLine && best !== origin) {
      break;
    }
    if (onNewLine || Math.abs(word.x - origin.x) < Math.abs(best.x - origin.x)) {
      best = word;
    }
  }
  return best.index;
}
