// A quote's figures and states, in a customer's words.

import { showMeasure } from '../length/shown.js';

export const KIND_NAMES = {
  wallpaper: 'Wallpaper',
  flooring: 'Carpet or vinyl',
  covering: 'Sheet covering',
  wrapping: 'Wrapping paper',
  strips: 'Cut list',
  pieces: 'Ready pieces',
};

/** What the proof of a kind ranges over, where that is not every plan. */
const PROVEN_OVER = { wallpaper: 'no way to cut these strips', flooring: 'no plan with the seams allowed' };

export function counted(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

export function money({ amount, currency }) {
  const digits = String(amount).split('.')[1]?.length ?? 0;
  return new Intl.NumberFormat('en', { style: 'currency', currency, minimumFractionDigits: digits, maximumFractionDigits: digits }).format(amount);
}

export function quantityOf({ quantity, unit }) {
  return unit === 'roll' ? counted(quantity, 'roll') : showMeasure(quantity, unit);
}

/** A value of a quote's objective. */
export function material(value, measure, unit, rounding = 'up') {
  return measure === 'rolls' ? counted(value, 'roll') : showMeasure(value, unit, rounding);
}

export function hasPlan(quote) {
  return quote.result?.verdict === 'optimal' || quote.result?.verdict === 'feasible';
}

export function statusOf(quote) {
  switch (quote.status) {
    case 'queued':
      return 'Waiting for its first plan.';
    case 'solving':
      return hasPlan(quote) ? 'This much is enough. Still looking for a better plan.' : 'Looking for a plan that fits.';
    case 'failed':
      return hasPlan(quote) ? 'The search broke off, but this plan can be used.' : 'This could not be quoted.';
    default:
      return hasPlan(quote) ? 'Finished.' : 'Finished, without a plan.';
  }
}

/** @returns {{title: string, detail: string, isProven: boolean}} */
export function proofOf({ kind, unit, result: { verdict, objective } }) {
  if (verdict === 'impossible') {
    return { title: 'It cannot fit', detail: 'This is proven. Choose a larger sheet, or paper off a roll.', isProven: false };
  }
  if (verdict === 'undecided') {
    return { title: 'No plan was found', detail: 'One may still exist. A larger sheet is the safe choice.', isProven: false };
  }
  const { measure, value, lowerBound } = objective;
  const least = material(lowerBound, measure, unit, 'down');
  const bound = `${PROVEN_OVER[kind] ?? 'no plan'} needs ${measure === 'rolls' ? 'fewer' : 'less'} than ${least}`;
  if (verdict === 'optimal') {
    return { title: 'Proven the least', detail: `We checked: ${bound}.`, isProven: true };
  }
  // Rounded up, since it is a promise.
  const percent = Math.ceil((1000 * (value - lowerBound)) / value) / 10;
  return {
    title: percent > 0 ? `At most ${percent}% of this material could still be saved` : 'Not proven the cheapest',
    detail: `This plan uses ${material(value, measure, unit)}, and ${bound}.`,
    isProven: false,
  };
}

/** The API's faults name fields as a program writes them. What stands in quotes is the user's own. */
export function inPlainWords(detail) {
  const spaced = detail.replace(/"[^"]*"|\b[a-z]+(?:[A-Z][a-z]+)+\b/g, (word) =>
    word.startsWith('"') ? word : word.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`),
  );
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}
