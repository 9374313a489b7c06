// What the framed calculator tells embed.js on the shop's page. The gateway's frame-ancestors say who that may be.

import { shareLink } from '../quote/share.js';

const GROWING_MILLIS = 3000;

export const isFramed = window.parent !== window;

export function reportHeight() {
  const report = () => window.parent.postMessage({ type: 'height', height: document.body.getBoundingClientRect().height }, '*');
  new ResizeObserver(report).observe(document.body);
}

/** Scrolls to a part that has just been added. The shop's page has no room for it until the frame has grown. */
export function reveal(part) {
  const scroll = () => part.scrollIntoView({ block: 'start' });
  scroll();
  if (isFramed) {
    window.addEventListener('resize', scroll, { once: true, signal: AbortSignal.timeout(GROWING_MILLIS) });
  }
}

export function addToBasket(quote, choice) {
  const detail = {
    ...choice.order[0],
    order: choice.order,
    total: choice.total,
    option: choice.option,
    quoteId: quote.id,
    shareToken: quote.shareToken,
    link: shareLink(quote, choice),
  };
  window.parent.postMessage({ type: 'basket', detail }, '*');
}
