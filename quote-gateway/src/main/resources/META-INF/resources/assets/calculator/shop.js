// What the framed calculator tells embed.js on the shop's page. The gateway's frame-ancestors say who that may be.

import { shareLink } from '../quote/share.js';

export const isFramed = window.parent !== window;

export function reportHeight() {
  const report = () => window.parent.postMessage({ type: 'height', height: document.body.getBoundingClientRect().height }, '*');
  new ResizeObserver(report).observe(document.body);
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
