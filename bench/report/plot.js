// A line plot against the number of issuers, as SVG.
'use strict';

const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7'];
const [LEFT, RIGHT, TOP, BOTTOM] = [70, 480, 40, 260];

/**
 * @param {string} title
 * @param {number[]} issuers in rising order
 * @param {Record<string, number[]>} lines a value for each number of issuers
 * @returns {string}
 */
function plot(title, issuers, lines) {
  const highest = Math.max(...Object.values(lines).flat());
  const magnitude = 10 ** Math.floor(Math.log10(highest / 5));
  const tick = Math.ceil(highest / 5 / magnitude) * magnitude;
  const span = Math.log(issuers[issuers.length - 1] / issuers[0]);
  /** @type {(count: number) => number} */
  const x = (count) => Math.round(LEFT + ((RIGHT - LEFT) * Math.log(count / issuers[0])) / span);
  /** @type {(value: number) => number} */
  const y = (value) => Math.round(BOTTOM - ((BOTTOM - TOP) * value) / (5 * tick));
  /** @type {(x: number, y: number, anchor: string, content: string | number, fill?: string) => string} */
  const text = (x, y, anchor, content, fill = '#222') =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${fill}">${content.toLocaleString('en')}</text>`;

  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 310" width="640" font-family="sans-serif" font-size="13">',
    '<rect width="640" height="310" fill="#fff"/>',
    text(LEFT, 20, 'start', title),
    text((LEFT + RIGHT) / 2, 300, 'middle', 'issuers (log scale)'),
    ...issuers.map((count) => text(x(count), BOTTOM + 20, 'middle', count)),
    ...[0, 1, 2, 3, 4, 5].flatMap((n) => [
      `<path d="M${LEFT} ${y(n * tick)}H${RIGHT}" stroke="#ddd"/>`,
      text(LEFT - 8, y(n * tick) + 4, 'end', n * tick),
    ]),
    ...Object.entries(lines).flatMap(([name, values], n) => [
      `<polyline points="${values.map((value, i) => `${x(issuers[i])},${y(value)}`).join(' ')}" fill="none" stroke="${COLOURS[n]}" stroke-width="2"/>`,
      ...values.map((value, i) => `<circle cx="${x(issuers[i])}" cy="${y(value)}" r="3" fill="${COLOURS[n]}"/>`),
      text(RIGHT + 12, y(values[values.length - 1]) + 4, 'start', name, COLOURS[n]),
    ]),
    '</svg>\n',
  ].join('\n');
}

module.exports = { plot };
