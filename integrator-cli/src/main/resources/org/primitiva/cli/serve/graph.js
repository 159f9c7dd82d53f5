// The graph's card: its legend, its sliders and its window.
import {draw} from "./chart.js";
import {byId, decimalLatex, element, math, sentence} from "./dom.js";
import {plot} from "./server.js";

const MAX_LEGEND = 160;

/** What is shown now: the fields for the server, the legend's formula, and the last points. Null for nothing. */
let shown = null;

export function hideGraph() {
  shown = null;
  byId("graph").hidden = true;
}

/** Takes the replies for the antiderivative and for the value, where there are any. */
export function showGraph(reading, antiderivative, value) {
  const claim = (name, reply) =>
    reply?.status === "solved" ? {[name]: reply.page.wolfram, [name + "If"]: reply.page.holdsIf} : {};
  const fields = {integral: reading.integral, ...claim("antiderivative", antiderivative), ...claim("value", value)};
  const formula = fields.antiderivative && antiderivative.result;
  if (shown?.reading === reading) {
    Object.assign(shown.fields, fields);
    shown.formula = formula;
  } else {
    shown = {reading, fields, formula, points: null};
  }
  return update({}, true);
}

/** One request is under way at a time, and changes that come meanwhile are sent together after it. */
async function update(changes, fit) {
  const graph = shown;
  Object.assign(graph.fields, changes);
  graph.fit ||= fit;
  graph.outdated = true;
  if (graph.waiting) {
    return;
  }
  graph.waiting = true;
  while (graph.outdated && graph === shown) {
    graph.outdated = false;
    const reply = await plot(graph.fields);
    if (graph === shown) {
      present(graph, reply);
    }
  }
  graph.waiting = false;
}

function present(graph, reply) {
  const visible = reply.status === "plotted" && reply.integrand.some((y, i, all) => y !== null && all[i + 1] != null);
  if (!graph.points) {
    byId("graph").hidden = !visible;
    if (!visible) {
      return;
    }
    byId("sliders").replaceChildren(...reply.sliders.map(slider));
    reply.sliders.forEach(({name, value}) => graph.fields["at." + name] = value);
  }
  byId("graph-note").textContent = remark(reply, visible);
  if (reply.status === "plotted") {
    if (!graph.outdated) {
      Object.assign(graph.fields, {left: reply.left, right: reply.right});
    }
    graph.points = reply;
    showLegend(graph, reply);
    draw(reply, graph.fit);
    graph.fit &&= graph.outdated;
  }
}

function remark(reply, visible) {
  if (reply.status !== "plotted") {
    return sentence(reply.message);
  }
  if (!visible) {
    return "The integrand has no real values here.";
  }
  return reply.holds ? "" : "The answer's conditions do not hold for these values.";
}

function showLegend({reading, formula}, {variable, bounds, value}) {
  const row = (className, ...label) =>
    element("div", {className}, element("span", {className: "label"}, ...label), element("span", {className: "reading"}));
  const named = (words, letter, latex) =>
    [words + " ", math(`${letter}(${variable})` + (latex.length > MAX_LEGEND ? "" : " = " + latex))];
  const rows = [row("integrand", ...named("Integrand", "f", reading.integrand))];
  // The row stays while the curve is gone, or the sliders below would move under the pointer.
  if (formula) {
    rows.push(row("antiderivative", ...named("Antiderivative", "F", formula)));
  }
  if (bounds.length) {
    rows.push(row("area", "Signed area ", value === null ? "" : math("\\approx " + decimalLatex(value, 6))));
  }
  byId("legend").replaceChildren(...rows);
  byId("canvas").ariaLabel = "A graph of: " + rows.map(node => node.className).join(", ");
}

function slider({name, latex, value, min, max, step}) {
  const label = element("span", {className: "value"}, math(`${latex} = ${value}`));
  const input = element("input", {type: "range", min, max, step, value, ariaLabel: name});
  input.oninput = () => {
    label.replaceChildren(math(`${latex} = ${input.value}`));
    update({["at." + name]: input.value}, false);
  };
  return element("label", {}, label, input);
}

function moveWindow(shift, scale) {
  const {left, right} = shown.fields.left === "" ? shown.points : {...shown.points, ...shown.fields};
  const [middle, half] = [(left + right) / 2 + shift * (right - left), scale * (right - left) / 2];
  if (half > 1e-6 * (1 + Math.abs(middle)) && half < 1e9) {
    update({left: middle - half, right: middle + half}, true);
  }
}

byId("pan-left").onclick = () => moveWindow(-0.25, 1);
byId("pan-right").onclick = () => moveWindow(0.25, 1);
byId("zoom-out").onclick = () => moveWindow(0, 2);
byId("zoom-in").onclick = () => moveWindow(0, 0.5);
byId("fit").onclick = () => update({left: "", right: ""}, true);
