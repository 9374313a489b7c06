import { svg } from '../page/dom.js';

const HEIGHT = 220;
const MARGIN = { left: 56, right: 18, top: 24, bottom: 40 };

/** The plan and the bound of a search over its time, each as steps. */
export function drawSearch(points, { width, measure, unit }) {
  const values = points.flatMap(({ value, lowerBound }) => [value, lowerBound]).filter(Number.isFinite);
  const levels = ticks(Math.min(...values), Math.max(...values), measure === 'rolls' ? 1 : 0);
  const times = ticks(0, points.at(-1).solveSeconds, 0.001);
  const between = (all, from, to) => (each) => from + ((each - all[0]) / (all.at(-1) - all[0])) * (to - from);
  const x = between(times, MARGIN.left, width - MARGIN.right);
  const y = between(levels, HEIGHT - MARGIN.bottom, MARGIN.top);

  function series(key) {
    const known = points.filter((point) => Number.isFinite(point[key]));
    const steps = known.map((point, index) => (index ? `H${x(point.solveSeconds)}V${y(point[key])}` : `M${x(point.solveSeconds)} ${y(point[key])}`));
    const changes = known.filter((point, index) => point[key] !== known[index - 1]?.[key]);
    return svg(
      'g',
      { class: key },
      known.length > 0 && svg('path', { d: `${steps.join('')}H${x(points.at(-1).solveSeconds)}` }),
      changes.map((point) => svg('circle', { cx: x(point.solveSeconds), cy: y(point[key]), r: key === 'value' ? 3 : 5 })),
    );
  }

  return svg(
    'svg',
    { class: 'chart', viewBox: `0 0 ${width} ${HEIGHT}`, role: 'img', 'aria-label': 'The plan and the bound over time. The table below has the figures.' },
    levels.map((level) => [
      svg('line', { x1: x(0), x2: x(times.at(-1)), y1: y(level), y2: y(level) }),
      svg('text', { x: MARGIN.left - 8, y: y(level) + 4, 'text-anchor': 'end' }, String(level)),
    ]),
    times.map((time) => svg('text', { x: x(time), y: HEIGHT - MARGIN.bottom + 18, 'text-anchor': 'middle' }, String(time))),
    svg('text', { x: MARGIN.left - 8, y: 11, 'text-anchor': 'end' }, measure === 'rolls' ? 'rolls' : unit),
    svg('text', { x: width - MARGIN.right, y: HEIGHT - 4, 'text-anchor': 'end' }, 'seconds of search'),
    series('lowerBound'),
    series('value'),
  );
}

/** Three to six round numbers that span the range. */
function ticks(low, high, leastStep) {
  const rough = Math.max((high - low || high / 10) / 4, leastStep, Number.EPSILON);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((candidate) => candidate >= rough);
  const first = Math.floor(low / step) - (low === high && low >= step ? 1 : 0);
  const last = Math.max(Math.ceil(high / step), first + 2);
  return Array.from({ length: last - first + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}
