import { svg } from '../page/dom.js';

export const WIDTH = 300;
const LETTER_WIDTH = 6.4;
const LINE_HEIGHT = 14;

/** A drawing, with its description for those who cannot see it. One that has no measures yet is only a guide. */
export function canvas({ height, description, isGuide }, ...marks) {
  return svg('svg', { viewBox: `0 0 ${WIDTH} ${height}`, role: 'img', 'aria-label': description, class: isGuide && 'guide' }, marks);
}

export function polygon(points, look) {
  return svg('polygon', { points: points.join(' '), class: look });
}

/** Scales points, with y upwards, into the middle of a drawing of this height, clear of its margins. */
export function fitting(points, height, [marginX, marginY]) {
  const extent = (axis) => points.reduce(([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])], [Infinity, -Infinity]);
  const [[left, right], [bottom, top]] = [extent(0), extent(1)];
  const fit = Math.min((WIDTH - 2 * marginX) / (right - left), (height - 2 * marginY) / (top - bottom));
  const scale = Number.isFinite(fit) ? fit : 0;
  return ([x, y]) => [WIDTH / 2 + (x - (left + right) / 2) * scale, height / 2 - (y - (bottom + top) / 2) * scale];
}

/**
 * A function that writes a label beside a point, on the side that the heading gives. A label that would overlap an
 * earlier one or leave the drawing is left out.
 */
export function labeller(height) {
  const taken = [];
  return (words, [x, y], [headingX, headingY] = [0, 0], look = undefined) => {
    const [halfWidth, halfHeight] = [(words.length * LETTER_WIDTH) / 2 + 2, LINE_HEIGHT / 2];
    const box = { x: x + headingX * (halfWidth + 3), y: y + headingY * (halfHeight + 3), halfWidth, halfHeight };
    const isInside = Math.abs(box.x - WIDTH / 2) + halfWidth <= WIDTH / 2 && Math.abs(box.y - height / 2) + halfHeight <= height / 2;
    const meets = (other) => Math.abs(box.x - other.x) < halfWidth + other.halfWidth && Math.abs(box.y - other.y) < halfHeight + other.halfHeight;
    if (!isInside || taken.some(meets)) {
      return undefined;
    }
    taken.push(box);
    return svg('text', { x: box.x, y: box.y, class: look }, words);
  };
}

export function midpoint([fromX, fromY], [toX, toY]) {
  return [(fromX + toX) / 2, (fromY + toY) / 2];
}
