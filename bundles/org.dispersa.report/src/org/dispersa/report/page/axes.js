// Ticks and numbers. uPlot's own logarithmic ticks start at the axis's end rather than a decade.

const FONT = '12px system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';

/** A number with so many significant digits; large frequencies end in k. */
function showNumber(value, digits, unit) {
  const size = Math.abs(value);
  if (unit === "Hz" && size >= 1e3 && size < 1e9) {
    return showNumber(value / 1e3, digits) + "k";
  }
  const rounded = Number(value.toPrecision(digits));
  const plain = size === 0 || (size >= 1e-3 && size < 1e6);
  return (plain ? String(rounded) : rounded.toExponential().replace("+", "")).replaceAll("-", "−");
}

/** Round values about `pixels / space` in number. */
function linearTicks(low, high, pixels, space) {
  const least = ((high - low) * space) / pixels;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * [1, 2, 5, 10].find((factor) => factor * decade >= least);
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  return Array.from({ length: count }, (_, i) => (first + i) * step);
}

function logTicks(low, high, pixels, space) {
  const decades = Math.log10(high) - Math.log10(low);
  if (decades < 1) {
    return linearTicks(low, high, pixels, space * 1.5);
  }
  const perDecade = pixels / decades;
  const factors = perDecade * Math.log10(2) > space * 0.8 ? [1, 2, 5] : [1];
  const stride = Math.ceil((space * 0.8) / perDecade);
  const ticks = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
    if (power % stride === 0) {
      ticks.push(...factors.map((factor) => Number(`${factor}e${power}`)));
    }
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}

/** uPlot's options for the axis "x" or "y" of a plot. */
function axisOptions(name, axis) {
  const across = name === "x";
  const ticks = (chart, index, low, high) => {
    const pixels = (across ? chart.bbox.width : chart.bbox.height) / uPlot.pxRatio;
    return (axis.log ? logTicks : linearTicks)(low, high, Math.max(pixels, 50), across ? 64 : 30);
  };
  return {
    scale: name,
    label: axis.title,
    font: FONT,
    labelFont: "500 " + FONT,
    labelSize: 20,
    size: across ? 28 : 62,
    stroke: "#46515e",
    grid: { stroke: "rgba(27, 35, 44, 0.08)", width: 1 },
    ticks: { stroke: "#b6bec7", width: 1, size: 4 },
    border: { show: true, stroke: "#b6bec7", width: 1 },
    // uPlot draws an axis only if it finds a step of its own, though ours are used.
    incrs: (chart, index, low, high) => [Math.max(5, high - low)],
    space: 1,
    splits: ticks,
    filter: (chart, values) => values,
    values: (chart, values) => values.map((value) => showNumber(value, 9, axis.unit)),
  };
}
