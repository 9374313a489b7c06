import { Problem } from '../page/api.js';
import { notice } from '../page/dom.js';

const INTERVAL_MILLIS = 2000;

/**
 * Runs a task now, and again every few seconds while the tab is in view.
 *
 * @returns {Promise<Element>} a notice that says so while the task fails
 */
export async function keepFresh({ signal, onSignedOut }, task) {
  const trouble = notice();

  async function run() {
    try {
      await task();
      trouble.say();
    } catch (error) {
      if (!(error instanceof Problem)) {
        throw error;
      }
      if (error.status === 401 && !signal.aborted) {
        onSignedOut();
      }
      trouble.say(`This page is not up to date. ${error.message}`);
    }
  }

  async function repeat() {
    if (!signal.aborted) {
      if (!document.hidden) {
        await run();
      }
      setTimeout(repeat, INTERVAL_MILLIS);
    }
  }

  await run();
  setTimeout(repeat, INTERVAL_MILLIS);
  return trouble.node;
}
