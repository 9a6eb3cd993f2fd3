const WIDTH = 720;
const LEFT = 110;
const BAR = 13;
const COLOURS = ["#1f6fd0", "#d9822b", "#7a828c", "#b9c0c8"];

/** Bars of each library's speed beside the baseline's, as SVG. It brings its own background, to suit any theme. */
export function speedChart(results, libraries, baseline) {
  const speeds = results.map(({ times }) => libraries.map((library) => times[baseline] / times[library]));
  const unit = (WIDTH - LEFT - 70) / Math.max(...speeds.flat().filter(Number.isFinite));
  const group = libraries.length * (BAR + 2) + 14;
  const height = 76 + results.length * group;
  const title = `Speed beside ${baseline}, on one thread (longer is faster)`;
  const text = (x, y, content, more = "") => `<text x="${x.toFixed(1)}" y="${y}"${more}>${content}</text>`;
  const bar = (x, y, width, k) =>
    `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR}" fill="${COLOURS[k]}"/>`;

  const legend = libraries.flatMap((library, k) => [
    bar(LEFT + 130 * k, 40, BAR, k),
    text(LEFT + 130 * k + 19, 51, library === "OpenBLAS" ? "OpenBLAS (native code)" : library),
  ]);
  const groups = results.flatMap(({ label }, row) => {
    const top = 72 + row * group;
    const bars = speeds[row].flatMap((speed, k) => {
      const y = top + k * (BAR + 2);
      const length = speed * unit || 0;
      const figure = speed > 0 ? `${speed >= 10 ? speed.toFixed(0) : speed.toPrecision(2)}×` : "no result";
      return [bar(LEFT, y, length, k), text(LEFT + length + 5, y + 11, figure, k === 0 ? ' font-weight="bold"' : "")];
    });
    return [text(LEFT - 10, top + 33, label, ' text-anchor="end" font-size="14"'), ...bars];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#1c2128">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" rx="8" fill="#f6f8fa"/>`,
    text(LEFT, 26, title, ' font-size="15" font-weight="bold"'),
    ...legend,
    ...groups,
    "</svg>\n",
  ].join("\n");
}
