// One plot: its caption, legend, read-out and uPlot chart. Text is only ever set as text.

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function colourBar(map) {
  const bar = element("i", "scale");
  bar.style.background = `linear-gradient(to right, ${map.colours.map((colour) => css(colour))})`;
  const [least, greatest] = [map.least, map.greatest].map((value) => showNumber(value, 2));
  return element("span", "", `${map.name}: ${least}`, bar, greatest);
}

/** One entry for each name, which hides or shows its layers when clicked. */
function legend(chart, layers) {
  const names = new Set(layers.map((layer) => layer.name).filter((name) => name));
  return [...names].map((name) => {
    const named = layers.filter((layer) => layer.name === name);
    const shown = named.find((layer) => layer.kind !== "band") ?? named[0];
    const key = element("i", shown.kind);
    key.style.color = css(shown.colour);
    const entry = element("button", "", key, name);
    entry.onclick = () => {
      const show = !entry.classList.toggle("off");
      // uPlot's setSeries would undo the zoom.
      named.forEach((layer) => (chart.series[layers.indexOf(layer) + 1].show = show));
      chart.redraw(false);
    };
    return entry;
  });
}

/** The point nearest to the cursor, or else the cursor's own place. */
function readOut(chart, plot, layers) {
  const { left, top } = chart.cursor;
  if (!(left >= 0)) {
    return "";
  }
  let found = { name: "", x: chart.posToVal(left, "x"), y: chart.posToVal(top, "y"), distance: 24 };
  layers.forEach(({ name, x, y }, index) => {
    for (let i = 0; y && chart.series[index + 1].show && i < x.length; i++) {
      const distance = Math.hypot(chart.valToPos(x[i], "x") - left, chart.valToPos(y[i], "y") - top);
      if (distance < found.distance) {
        found = { name: name && `${name}: `, x: x[i], y: y[i], distance };
      }
    }
  });
  const show = (name) => `${showNumber(found[name], 5)} ${plot[name].unit}`.trim();
  return `${found.name}${show("x")}, ${show("y")}`;
}

/** Draws a plot into `parent`. Charts in `linked` with the same x axis zoom together. */
function drawChart(parent, plot, height, linked) {
  const maps = plot.layers.filter((layer) => layer.kind === "map" && layer.cells.length);
  const layers = plot.layers.filter((layer) => layer.kind !== "map");
  const reading = element("output", "");
  const keys = element("div", "legend", ...maps.map(colourBar));
  const canvas = element("div", "");
  const caption = element("div", "caption", element("h3", "", plot.title), reading);
  parent.append(element("div", "chart", caption, canvas, keys));

  const scale = (axis) => ({ time: false, distr: axis.log ? 3 : 1, range: [axis.low, axis.high] });
  const follow = (chart, name) => {
    const { min, max } = chart.scales.x;
    for (const other of name === "x" && chart.cursor.left >= 0 ? linked : []) {
      if (other !== chart && other.axes[0].label === plot.x.title) {
        other.setScale("x", { min, max });
      }
    }
  };
  const options = {
    mode: 2,
    width: canvas.clientWidth,
    height,
    padding: [8, 16, 0, 0],
    legend: { show: false },
    cursor: { points: { show: false }, dataIdx: () => null, drag: { x: true, y: true, uni: 24 } },
    scales: { x: scale(plot.x), y: scale(plot.y) },
    axes: [axisOptions("x", plot.x), axisOptions("y", plot.y)],
    // uPlot needs one series with a point, even under a bare heat map.
    series: [{}, ...layers.map(seriesOptions), { ...seriesOptions({ kind: "line" }), show: false }],
    hooks: {
      drawClear: maps.map((map) => (chart) => paintMap(chart, map)),
      setCursor: [(chart) => (reading.value = readOut(chart, plot, layers))],
      setScale: [follow],
    },
  };
  const data = [null, ...layers.map(({ x, y }) => [x, y ?? x]), [[0], [0]]];
  const chart = new uPlot(options, data, canvas);
  keys.append(...legend(chart, layers));
  linked.push(chart);
}
