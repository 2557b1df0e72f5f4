// Each kind of layer as a uPlot series. Unlike uPlot's own paths, these need no common x values.

const css = (colour, alpha = 1) =>
  `rgba(${colour >> 16}, ${(colour >> 8) & 255}, ${colour & 255}, ${alpha})`;

/** A value's place on the canvas; NaN if the axis cannot show it. */
function toPixel(chart, name, value) {
  const hidden = !Number.isFinite(value) || (chart.scales[name].distr === 3 && value <= 0);
  return hidden ? NaN : chart.valToPos(value, name, true);
}

/** The unbroken runs of [x, y, ...] places, for one array of x and some of y. */
function runs(chart, x, ...ys) {
  const all = [[]];
  x.forEach((value, i) => {
    const point = [toPixel(chart, "x", value), ...ys.map((y) => toPixel(chart, "y", y[i]))];
    if (!point.some(Number.isNaN)) {
      all.at(-1).push(point);
    } else if (all.at(-1).length) {
      all.push([]);
    }
  });
  return all.filter((run) => run.length);
}

function trace(path, points) {
  points.forEach(([x, y], i) => (i ? path.lineTo(x, y) : path.moveTo(x, y)));
}

const drawLine = (chart, layer, path) =>
  runs(chart, layer.x, layer.y).forEach((run) => trace(path, run));

const drawDots = (size) => (chart, layer, path) => {
  const radius = size * uPlot.pxRatio;
  for (const [x, y] of runs(chart, layer.x, layer.y).flat()) {
    path.moveTo(x + radius, y);
    path.arc(x, y, radius, 0, 2 * Math.PI);
  }
};

function drawBand(chart, layer, path) {
  for (const run of runs(chart, layer.x, layer.low, layer.high)) {
    trace(path, [...run, ...run.map(([x, , high]) => [x, high]).reverse()]);
  }
}

function drawMarks(chart, layer, path) {
  const { top, height } = chart.bbox;
  for (const [x] of runs(chart, layer.x).flat()) {
    trace(path, [[x, top], [x, top + height]]);
  }
}

/** A line of more points than this is drawn thinner. */
const CROWDED = 800;

const KINDS = {
  line: { draw: drawLine, width: 1.7 },
  dashed: { draw: drawLine, width: 1.2, dash: [5, 4] },
  marks: { draw: drawMarks, width: 1, dash: [2, 3] },
  points: { draw: drawDots(2.4), opacity: 1 },
  faint: { draw: drawDots(1.6), opacity: 0.8 },
  band: { draw: drawBand, opacity: 0.22 },
};

function seriesOptions(layer) {
  const { draw, width = 0, dash = [], opacity } = KINDS[layer.kind];
  return {
    facets: [{ scale: "x", auto: false }, { scale: "y", auto: false }],
    width: layer.x?.length > CROWDED ? 0.65 * width : width,
    dash: dash.map((length) => length * uPlot.pxRatio),
    pxAlign: 0,
    stroke: css(layer.colour),
    fill: opacity && css(layer.colour, opacity),
    points: { show: false },
    paths: (chart) => {
      const path = new Path2D();
      draw(chart, layer, path);
      return opacity ? { fill: path } : { stroke: path };
    },
  };
}

/** The index of the ascending centre nearest to a value. */
function nearestCentre(centres, value) {
  let low = 0;
  let high = centres.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (value > (centres[middle] + centres[middle + 1]) / 2) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/** Paints a heat map under the grid, pixel by pixel, so that any spacing and axis will do. */
function paintMap(chart, map) {
  const [left, top, width, height] = ["left", "top", "width", "height"].map((side) =>
    Math.round(chart.bbox[side]),
  );
  const indices = (name, count) =>
    Array.from({ length: count }, (_, pixel) =>
      nearestCentre(map[name], chart.posToVal((pixel + 0.5) / uPlot.pxRatio, name)),
    );
  const columns = indices("x", width);
  const image = new ImageData(width, height);
  const pixels = new DataView(image.data.buffer);
  indices("y", height).forEach((row, j) => {
    columns.forEach((column, i) => {
      const level = map.cells[row * map.x.length + column];
      pixels.setUint32(4 * (j * width + i), level ? (map.colours[level - 1] << 8) | 255 : 0);
    });
  });
  chart.ctx.putImageData(image, left, top);
}
