// The rooms that can be given by a few walls. Walls are lettered from A, anticlockwise, starting with the lowest.

export const SHAPES = {
  rectangle: {
    name: 'Rectangle',
    example: { A: 5, B: 3.5 },
    corners: ({ A, B }) => [[0, 0], [A, 0], [A, B], [0, B]],
    flaw: () => false,
  },
  L: {
    name: 'L',
    example: { A: 5, B: 1.8, E: 2.4, F: 3.8 },
    corners: ({ A, B, E, F }) => [[0, 0], [A, 0], [A, B], [E, B], [E, F], [0, F]],
    flaw: ({ A, B, E, F }) =>
      (E >= A && ['E', 'Wall E must be shorter than wall A.']) || (B >= F && ['B', 'Wall B must be shorter than wall F.']),
  },
  T: {
    name: 'T',
    example: { A: 2, B: 2, C: 1.7, D: 1.8, E: 5.4 },
    corners: ({ A, B, C, D, E }) => [
      [E - C - A, 0], [E - C, 0], [E - C, B], [E, B], [E, B + D], [0, B + D], [0, B], [E - C - A, B],
    ],
    flaw: ({ A, C, E }) => A + C >= E && ['E', 'Wall E must be longer than walls A and C together.'],
  },
  U: {
    name: 'U',
    example: { A: 6, B: 3.8, C: 1.7, D: 2, G: 1.7 },
    corners: ({ A, B, C, D, G }) => [[0, 0], [A, 0], [A, B], [A - C, B], [A - C, B - D], [G, B - D], [G, B], [0, B]],
    flaw: ({ A, B, C, D, G }) =>
      (C + G >= A && ['A', 'Wall A must be longer than walls C and G together.']) ||
      (D >= B && ['D', 'Wall D must be shorter than wall B.']),
  },
};

/** The sides of an outline. A corner that is repeated, or lies in the middle of a straight wall, parts none. */
export function wallsOf(corners) {
  const distinct = corners.filter((corner, index) => String(corner) !== String(corners.at(index - 1)));
  const turning = distinct.filter(([x, y], index) => {
    const [[beforeX, beforeY], [afterX, afterY]] = [distinct.at(index - 1), distinct[(index + 1) % distinct.length]];
    return (x - beforeX) * (afterY - y) !== (y - beforeY) * (afterX - x);
  });
  return turning.map((from, index) => {
    const to = turning[(index + 1) % turning.length];
    return { letter: letterOf(index), from, to, length: Math.hypot(to[0] - from[0], to[1] - from[1]) };
  });
}

/** The shape that gives exactly these corners, with the lengths of its walls. */
export function recognise(corners) {
  const lengths = Object.fromEntries(wallsOf(corners).map((wall) => [wall.letter, wall.length]));
  const fits = ([, shape]) => !shape.flaw(lengths) && String(shape.corners(lengths)) === String(corners);
  return { key: Object.entries(SHAPES).find(fits)?.[0], lengths };
}

function letterOf(index) {
  return String.fromCharCode('A'.charCodeAt(0) + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26) + 1);
}
