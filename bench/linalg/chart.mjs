const PANEL = { width: 138, height: 170, gap: 14 };
const [LEFT, TOP, PER_ROW] = [56, 86, 5];
const [OURS, PEER, GRID] = ["#1f6fd0", "#c2650f", "#d8dee4"];
/** The axes: orders as powers of 2, and milliseconds as powers of 10. */
const [LAST_ORDER, LEAST_TIME, MOST_TIME] = [11, -4.5, 4.3];
const TIME_MARKS = { "1 µs": 1e-3, "1 ms": 1, "1 s": 1e3 };
const ORDER_MARKS = [2, 16, 128, 1024];

const text = (x, y, content, more = "") => `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}"${more}>${content}</text>`;
const line = (points, colour, more = "") =>
  `<polyline points="${points.map((point) => point.map((x) => x.toFixed(1))).join(" ")}" fill="none" stroke="${colour}"${more}/>`;
const ourLine = (points) => line(points, OURS, ' stroke-width="2"');
const peerLine = (points) => line(points, PEER, ' stroke-width="2" stroke-dasharray="5 2"');

function panel({ job, ours, peer }, index, orders) {
  const left = LEFT + (index % PER_ROW) * (PANEL.width + PANEL.gap);
  const top = TOP + Math.floor(index / PER_ROW) * (PANEL.height + 50);
  const [right, bottom] = [left + PANEL.width, top + PANEL.height];
  const x = (order) => left + ((Math.log2(order) - 1) / (LAST_ORDER - 1)) * PANEL.width;
  const y = (time) => bottom - ((Math.log10(time) - LEAST_TIME) / (MOST_TIME - LEAST_TIME)) * PANEL.height;
  const curve = (times) => orders.flatMap((order, k) => (Number.isFinite(times[k]) ? [[x(order), y(times[k])]] : []));
  const rule = (x1, y1, x2, y2) => line([Array.of(x1, y1), Array.of(x2, y2)], GRID);
  return [
    `<rect x="${left}" y="${top}" width="${PANEL.width}" height="${PANEL.height}" fill="#fff" stroke="${GRID}"/>`,
    ...Object.entries(TIME_MARKS).flatMap(([label, time]) => [
      rule(left, y(time), right, y(time)),
      ...(left === LEFT ? [text(left - 6, y(time) + 4, label, ' text-anchor="end"')] : []),
    ]),
    ...ORDER_MARKS.flatMap((order) => [
      rule(x(order), top, x(order), bottom),
      text(x(order), bottom + 15, order, ' text-anchor="middle"'),
    ]),
    text(left, top - 7, job, ' font-size="14" font-weight="bold"'),
    peerLine(curve(peer)),
    ourLine(curve(ours)),
  ];
}

/** A panel for each job, of time against order, as SVG. It brings its own background, to suit any theme. */
export function sweepChart(results, orders) {
  const width = LEFT + PER_ROW * (PANEL.width + PANEL.gap) + 6;
  const height = TOP + Math.ceil(results.length / PER_ROW) * (PANEL.height + 50) - 18;
  const title = "Time of one call by the order of the matrix (lower is faster)";
  const key = (draw, left, label) => [draw([Array.of(left, 47), Array.of(left + 26, 47)]), text(left + 32, 51, label)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#1c2128">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#f6f8fa"/>`,
    text(LEFT, 26, title, ' font-size="15" font-weight="bold"'),
    ...key(ourLine, LEFT, "tcllib-ts on WebAssembly"),
    ...key(peerLine, LEFT + 210, "the fastest of ml-matrix, numpy-ts and mathjs at each order"),
    ...results.flatMap((result, index) => panel(result, index, orders)),
    "</svg>\n",
  ].join("\n");
}
