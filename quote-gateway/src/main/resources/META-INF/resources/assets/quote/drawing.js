import { sharedPath } from '../page/api.js';
import { el, fill } from '../page/dom.js';

const [NARROWEST, WIDEST, WIDTH_STEP] = [280, 2000, 20];
/** A long search finds many plans a second, and each drawing counts against the visitor's rate limit. */
const PAUSE_MILLIS = 700;
const RETRY_MILLIS = 5000;

/** The plan as the gateway draws it for the room that there is. The last drawing stays until the next has loaded. */
export function planDrawing() {
  const node = el('figure', { class: 'drawing' });
  let wanted;
  let requested;
  let isBusy = false;

  function refresh() {
    if (isBusy || !wanted || !node.clientWidth) {
      return;
    }
    const width = Math.min(Math.max(node.clientWidth - (node.clientWidth % WIDTH_STEP), NARROWEST), WIDEST);
    const { quote, option } = wanted;
    // The gateway ignores "at", which only keeps the browser from reusing the picture of an earlier plan.
    const src = sharedPath(quote, 'plan.svg', { width, option, at: `${quote.status}-${quote.result.solveSeconds}` });
    if (src !== requested) {
      requested = src;
      isBusy = true;
      el('img', { src, alt: 'The plan: each numbered cut on the roll, and where it goes', onload: display, onerror: retry });
    }
  }

  function display({ target }) {
    fill(node, target);
    resumeAfter(PAUSE_MILLIS);
  }

  function retry() {
    fill(node, el('p', { class: 'hint' }, 'The drawing could not be loaded. Trying again…'));
    requested = undefined;
    resumeAfter(RETRY_MILLIS);
  }

  function resumeAfter(millis) {
    setTimeout(() => {
      isBusy = false;
      refresh();
    }, millis);
  }

  new ResizeObserver(refresh).observe(node);
  return {
    node,
    show(quote, option) {
      wanted = { quote, option };
      refresh();
    },
  };
}
