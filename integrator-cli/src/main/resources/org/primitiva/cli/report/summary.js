const GRADES = ["A", "B", "C", "F", "F(-1)", "F(-2)", "F (wrong)"];
const SYSTEM_COLOURS = ["var(--accent)", "#e08a1e", "#2a9d8f", "#a459c4", "#8a93a3", "#d1567f"];
const MAX_FAULTS_SHOWN = 500;

const whole = number => number.toLocaleString("en");
const fixed = (number, digits) => Number.isFinite(number) ? number.toFixed(digits) : "–";
const percent = (part, all) => all ? fixed(100 * part / all, 1) + "%" : "–";
const passed = score => !score.grade.startsWith("F");
const ratio = score => score.size && score.optimal ? score.size / score.optimal : NaN;
const mean = values => values.reduce((sum, value) => sum + value, 0) / values.length;

function median(values) {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** What the tables and charts need of one system. */
function figures(report, system) {
  const scores = report.problems.map(problem => problem.scores[system]).filter(Boolean);
  const good = scores.filter(passed);
  return {
    name: report.systems[system],
    all: scores.length,
    passed: good.length,
    verified: good.filter(score => score.verified).length,
    grades: GRADES.map(grade => scores.filter(score => score.grade === grade).length),
    times: good.map(score => score.ms),
    sizes: good.map(score => score.size).filter(Boolean),
    ratios: good.map(ratio).filter(Number.isFinite),
  };
}

function table(title, headings, rows) {
  const line = (tag, cells) => element("tr", "", ...cells.map(cell => element(tag, "", cell)));
  return element("div", "card", element("table", "",
    line("th", [element("h2", "", title), ...headings]), ...rows.map(row => line("td", row))));
}

/** How many values are at most the first limit, between two limits, and above the last. */
function histogram(values, limits) {
  const counts = Array(limits.length + 1).fill(0);
  for (const value of values) counts[limits.filter(limit => value > limit).length]++;
  return counts;
}

/** One series of counts for each system. A single series takes its colours from the bins, if they have any. */
function chart(title, labels, systems, series, binColours = []) {
  const highest = Math.max(1, ...series.flat());
  const colour = system => SYSTEM_COLOURS[system % SYSTEM_COLOURS.length];
  const alone = series.length === 1;
  const bins = labels.map((label, bin) => element("div", "bin", element("div", "stack", ...series.map((counts, system) => {
    const bar = element("div", "bar", element("span", "", alone && counts[bin] ? whole(counts[bin]) : ""));
    bar.style.height = counts[bin] ? `max(2px, ${100 * counts[bin] / highest}%)` : "0";
    bar.style.background = (alone && binColours[bin]) || colour(system);
    bar.title = `${systems[system].name}, ${label}: ${whole(counts[bin])}`;
    return bar;
  })), label));
  const legend = alone ? [] : [element("div", "legend", ...systems.flatMap((system, index) => {
    const swatch = element("i");
    swatch.style.background = colour(index);
    return [swatch, system.name];
  }))];
  return element("div", "card", element("h2", "", title), element("div", "bars", ...bins), ...legend);
}

function showCharts(systems) {
  const times = [0.3, 1, 3, 10, 30, 100, 1000];
  const ratios = [0.5, 0.75, 1, 1.25, 1.5, 2];
  const labels = limits => [...limits.map(limit => "≤" + limit), ">" + limits.at(-1)];
  byId("charts").append(
    chart("Grades", [...GRADES.slice(0, -1), "wrong"], systems, systems.map(system => system.grades),
      GRADES.map(grade => `var(--${grade[0].toLowerCase()})`)),
    chart("Time in ms", labels(times), systems, systems.map(system => histogram(system.times, times))),
    chart("Size relative to optimal", labels(ratios), systems, systems.map(system => histogram(system.ratios, ratios))));
}

function showTables(report, systems) {
  const rows = cells => systems.map(system => [system.name, ...cells(system)]);
  byId("tables").append(
    table("Solved", ["Problems", "Passed", "Verified", "A", "B", "C", "F"], rows(s => [
      whole(s.all), percent(s.passed, s.all), whole(s.verified),
      ...[...s.grades.slice(0, 3), s.all - s.passed].map(count => percent(count, s.all))])),
    table("Failures", ["Failed", "Unsolved", "Out of time", "Error", "Wrong"], rows(s => [
      s.all - s.passed, ...s.grades.slice(3)].map(whole))),
    table("Time", ["Mean ms", "Median ms", "Longest ms", "Total s"], rows(s => [
      mean(s.times), median(s.times), s.times.reduce((a, b) => Math.max(a, b), -Infinity),
      mean(s.times) * s.times.length / 1000].map(value => fixed(value, 2)))),
    table("Leaf size", ["Mean", "Median", "Mean / optimal", "Median / optimal"], rows(s => [
      fixed(mean(s.sizes), 1), fixed(median(s.sizes), 1), fixed(mean(s.ratios), 2), fixed(median(s.ratios), 2)])));
  if (systems.length > 1) {
    const changes = (system, sign) => whole(report.problems.filter(problem => change(problem, system) === sign).length);
    byId("tables").append(table("Primitiva against", ["In common", "Better", "Same", "Worse"], systems.slice(1).map(
      (s, i) => [s.name, whole(s.all), ...[1, 0, -1].map(sign => changes(i + 1, sign))])));
  }
}

/** 1 if Primitiva did better than the system, -1 if worse, and NaN if the system lacks the problem. */
function change(problem, system) {
  return Math.sign(problem.scores[system]?.standing - problem.scores[0].standing);
}

function showSummary(report) {
  const systems = report.systems.map((_, system) => figures(report, system));
  const ours = systems[0];
  const open = report.problems.filter(problem => !problem.closed).length;
  byId("headline").textContent = `${whole(ours.all)} problems, ${whole(open)} of them with no known closed form. ` +
    `${percent(ours.grades[0], ours.all)} are grade A, and ${whole(ours.grades.at(-1))} answers are wrong.`;
  byId("notices").append(...report.notices.map(notice => element("p", "notice", "Note: " + notice)));
  if (report.faults.length) {
    byId("notices").append(element("details", "notice",
      element("summary", "", `Lines that could not be read: ${whole(report.faults.length)}`),
      ...report.faults.slice(0, MAX_FAULTS_SHOWN).map(fault => element("div", "", fault))));
  }
  showCharts(systems);
  showTables(report, systems);
}
