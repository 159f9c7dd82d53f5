// Draws the points that the server computed.
import {byId, rounded} from "./dom.js";

const CURVES = ["integrand", "antiderivative"];

const color = name => () => getComputedStyle(document.documentElement).getPropertyValue("--" + name);

let chart = null;
let heights = [-1, 1];
let points = null;

/** The heights to show: all of a tame curve, but not the far reaches of a pole or of fast growth. */
function fittedHeights({x, bounds, ...curves}) {
  const [from, to] = bounds.length ? [Math.min(...bounds), Math.max(...bounds)] : [-Infinity, Infinity];
  const kept = [0];
  for (const y of CURVES.map(name => curves[name])) {
    const real = y.filter(height => height !== null);
    const sizes = real.map(Math.abs).sort((a, b) => a - b);
    const share = part => sizes[Math.floor(part * (sizes.length - 1))];
    const reach = 6 * (share(0.6) || share(0.95)) || Infinity;
    const turns = i => y[i - 1] != null && y[i + 1] != null && (y[i] - y[i - 1]) * (y[i + 1] - y[i]) <= 0;
    kept.push(...y.filter((height, i) => ![y[i - 1], height, y[i + 1]].includes(null) && Math.abs(height) <= reach));
    kept.push(...y.filter((height, i) => height !== null && turns(i) && Math.abs(height) < 1e4 * reach));
    const shaded = y.filter((height, i) => bounds.length && from <= x[i] && x[i] <= to);
    kept.push(...shaded.includes(null) ? [] : shaded.filter(height => Math.abs(height) < 20 * reach));
  }
  const [low, high] = [Math.min(...kept), Math.max(...kept)];
  const margin = 0.08 * (high - low) || 1;
  return [low - margin, high + margin];
}

function isMostlyOutside(y) {
  const real = y.filter(height => height !== null);
  return real.filter(height => height < heights[0] || height > heights[1]).length > 0.75 * real.length;
}

function columns({x, bounds, integrand, antiderivative}) {
  // A canvas drops lines to points that are very far away.
  const far = 100 * (heights[1] - heights[0]);
  const near = height => height === null ? null : Math.max(-far, Math.min(height, far));
  const inside = i => bounds.length && Math.min(...bounds) <= x[i] && x[i] <= Math.max(...bounds);
  const area = part => integrand.map((height, i) => height !== null && inside(i) ? part(near(height), 0) : null);
  const [counted, subtracted] = bounds[0] > bounds[1] ? [Math.min, Math.max] : [Math.max, Math.min];
  return [x, area(counted), area(subtracted), antiderivative.map(near), integrand.map(near)];
}

/** Joins each run of points. uPlot's own lines would cross a gap that is narrower than a pixel, as a pole's is. */
function outline(plot, index, toAxis) {
  const path = new Path2D();
  const [x, y] = [plot.data[0], plot.data[index]];
  const at = (i, height) => [plot.valToPos(x[i], "x", true), plot.valToPos(height, "y", true)];
  y.forEach((height, i) => {
    if (height !== null) {
      if (y[i - 1] == null) {
        path.moveTo(...at(i, toAxis ? 0 : height));
      }
      path.lineTo(...at(i, height));
      if (toAxis && y[i + 1] == null) {
        path.lineTo(...at(i, 0));
      }
    }
  });
  return path;
}

function drawAxes(plot) {
  const {ctx, bbox} = plot;
  const [x, y] = [plot.valToPos(0, "x", true), plot.valToPos(0, "y", true)];
  ctx.save();
  ctx.fillStyle = color("edge")();
  if (bbox.left <= x && x <= bbox.left + bbox.width) {
    ctx.fillRect(Math.round(x), bbox.top, devicePixelRatio, bbox.height);
  }
  ctx.fillRect(bbox.left, Math.round(y), bbox.width, devicePixelRatio);
  ctx.restore();
}

function showReadings({cursor: {idx}}) {
  for (const name of CURVES) {
    const reading = document.querySelector(`#legend .${name} .reading`);
    const height = points[name][idx] ?? null;
    if (reading) {
      reading.textContent = height === null ? "" : `(${rounded(points.x[idx], 4)}, ${rounded(height, 4)})`;
    }
  }
}

function size() {
  const width = byId("canvas").clientWidth;
  return {width, height: Math.round(Math.min(340, Math.max(220, 0.58 * width)))};
}

function tickLabel(tick) {
  const plain = tick === 0 || (Math.abs(tick) >= 1e-3 && Math.abs(tick) < 1e5);
  return (plain ? rounded(tick, 8) : Number(rounded(tick, 8)).toExponential()).replaceAll("-", "−");
}

function create(data) {
  const axis = {
    stroke: color("soft"), grid: {stroke: color("line"), width: 1}, ticks: {show: false},
    font: "12px system-ui, sans-serif", values: (plot, ticks) => ticks.map(tickLabel),
  };
  const widest = (plot, labels) => 14 + 8 * Math.max(1, ...(labels ?? []).map(text => text.length));
  const area = name => ({fill: color(name), points: {show: false}, paths: (plot, i) => ({fill: outline(plot, i, true), flags: 1})});
  const curve = name => ({
    width: 2.25, stroke: color(name), points: {show: false}, paths: (plot, i) => ({stroke: outline(plot, i, false), flags: 1}),
  });
  const plot = new uPlot({
    ...size(),
    padding: [8, 12, 0, 0],
    legend: {show: false},
    cursor: {y: false, drag: {x: false, y: false}, points: {show: false}},
    scales: {x: {time: false, range: () => [points.left, points.right]}, y: {range: () => heights}},
    axes: [{...axis, size: 26}, {...axis, size: widest}],
    series: [{}, area("above"), area("below"), curve("antiderivative"), curve("integrand")],
    hooks: {drawAxes: [drawAxes], setCursor: [showReadings]},
  }, data, byId("canvas"));
  new ResizeObserver(() => requestAnimationFrame(() => size().width && plot.setSize(size()))).observe(byId("canvas"));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => plot.redraw());
  return plot;
}

/** Unless it is told to fit, it keeps its scale, so that a slider visibly stretches a curve. */
export function draw(newPoints, fit) {
  points = newPoints;
  if (fit || isMostlyOutside(points.integrand)) {
    heights = fittedHeights(points);
  }
  if (chart) {
    chart.setData(columns(points));
  } else {
    chart = create(columns(points));
  }
}
