// Fills each figure of the page from the data that came with it.

const DATA = JSON.parse(document.getElementById("data").textContent);
const MOST_TABS = 7;

const bytes = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** A plot with its layers' arrays decoded. */
function decoded(plot) {
  const layers = plot.layers.map((stored) => {
    const layer = { ...stored, cells: stored.kind === "map" && bytes(stored.cells) };
    for (const name of ["x", "y", "low", "high"].filter((name) => name in stored)) {
      layer[name] = new Float32Array(bytes(DATA.arrays[stored[name]]).buffer);
    }
    return layer;
  });
  return { ...plot, layers };
}

const hasFrequencies = (plot) => plot.x.unit === "Hz" && plot.x.low > 0;

/** Tabs for a few views or a list for many; `show` is called with the one chosen. */
function chooser(views, show) {
  if (views.length > MOST_TABS) {
    const list = element("select", "", ...views.map((view) => new Option(view.label)));
    list.onchange = () => show(list.selectedIndex);
    return { controls: [list], mark: (index) => (list.selectedIndex = index) };
  }
  const tabs = views.map((view) => element("button", "", view.label));
  tabs.forEach((tab, index) => (tab.onclick = () => show(index)));
  return {
    controls: tabs.filter((tab) => tab.textContent),
    mark: (index) => tabs.forEach((tab, i) => tab.classList.toggle("on", i === index)),
  };
}

function fill(figure) {
  const views = DATA.figures[figure.dataset.figure];
  // A table beside the figure may choose among its views, row by row.
  const rows = [...(figure.closest(".beside")?.querySelectorAll("tr[data-view]") ?? [])];
  const body = element("div", "");
  const { controls, mark } = chooser(views, show);
  const toggle = element("button", "toggle");
  let charts = [];
  let current = 0;
  let flipped = false;

  function show(index) {
    // Holding the height keeps the page from scrolling while the charts are replaced.
    body.style.minHeight = `${body.clientHeight}px`;
    charts.forEach((chart) => chart.destroy());
    charts = [];
    body.replaceChildren();
    views[index].plots.forEach((plot, i) => {
      const busy = plot.layers.length > 12 || plot.layers.some((layer) => layer.kind === "map");
      const tall = i === 0 || busy;
      const flips = flipped && hasFrequencies(plot);
      const x = flips ? { ...plot.x, log: !plot.x.log } : plot.x;
      drawChart(body, { ...decoded(plot), x }, tall ? 370 : 250, charts);
    });
    const first = views[index].plots[0];
    toggle.hidden = !hasFrequencies(first);
    toggle.textContent = `Show ${first.x.log === flipped ? "log" : "linear"} frequency`;
    current = index;
    body.querySelector(".caption").append(toggle);
    requestAnimationFrame(() => (body.style.minHeight = ""));
    mark(index);
    rows.forEach((row) => row.classList.toggle("on", Number(row.dataset.view) === index));
  }

  function fit() {
    for (const chart of charts.filter((chart) => chart.width !== body.clientWidth)) {
      chart.setSize({ width: body.clientWidth, height: chart.height });
    }
  }

  rows.forEach((row) => (row.onclick = () => show(Number(row.dataset.view))));
  toggle.onclick = () => {
    flipped = !flipped;
    show(current);
  };
  figure.replaceChildren(element("div", "choices", ...controls), body);
  show(0);
  new ResizeObserver(fit).observe(figure);
}

document.querySelectorAll("figure[data-figure]").forEach(fill);
