const PAGE_SIZE = 50;
/** A longer formula would take seconds to typeset, and is shown as text. */
const MAX_LATEX = 30000;

function formula(latex, text) {
  const node = element("div", "formula");
  if (latex && latex.length <= MAX_LATEX) {
    katex.render("\\displaystyle " + latex, node, { throwOnError: false, strict: false, maxExpand: Infinity });
  } else {
    node.append(element("code", "", text));
  }
  return node;
}

function badge(score) {
  return score ? element("span", "grade " + score.grade[0], score.grade) : "";
}

function detailRow(problem, detail, columns) {
  const own = problem.scores[0];
  const cell = element("td");
  cell.colSpan = columns;
  const check = own.verified ? "verified by differentiation" : own.size && passed(own) ? "not verified" : "";
  cell.append(element("div", "soft", [problem.place, check, detail.remark].filter(Boolean).join(" · ")));
  const texts = [element("div", "", element("code", "", problem.input))];
  for (const [heading, [text, latex]] of [["Answer", detail.answer], ["Optimal answer", detail.optimal]]) {
    if (text) {
      cell.append(element("h3", "", heading), formula(latex, text));
      texts.push(element("h3", "", heading), element("code", "", text));
    }
  }
  if (problem.steps) {
    cell.append(element("h3", "", "Steps"), element("ol", "steps", ...detail.steps.map(([rule, description, latex]) =>
      element("li", "", description, element("span", "soft", rule), formula(latex, latex)))));
  }
  if (problem.steps > detail.steps.length) {
    cell.append(element("p", "soft", `${problem.steps - detail.steps.length} more steps: see primitiva --steps.`));
  }
  cell.append(element("details", "", element("summary", "", "As text"), ...texts));
  return element("tr", "detail", cell);
}

/** Each column has a heading, a class, a key to sort by, and what a cell shows. */
function columnsOf(report) {
  const own = problem => problem.scores[0];
  const gradeColumn = (name, system) => [
    system ? name : "Grade", "left", p => GRADES.indexOf(p.scores[system]?.grade), p => badge(p.scores[system])];
  return [
    ["No.", "left", p => p.number, p => element("button", "toggle", p.number)],
    ["Integral", "left wide", p => p.input, p => formula(p.latex, p.input)],
    ...report.systems.map(gradeColumn),
    ["Time ms", "", p => own(p).ms, p => fixed(own(p).ms, 2)],
    ["Size", "", p => own(p).size, p => own(p).size || "–"],
    ["Optimal", "", p => own(p).optimal, p => own(p).optimal || "–"],
    ["Ratio", "", p => ratio(own(p)) || 0, p => fixed(ratio(own(p)), 2)],
    ["Steps", "", p => p.steps, p => p.steps],
  ].map(([heading, className, key, show]) => ({ heading, className, key, show }));
}

function filtersOf(report) {
  const own = problem => problem.scores[0];
  return [
    ["All outcomes", () => true],
    ...GRADES.map(grade => ["Grade " + grade, p => own(p).grade === grade]),
    ["Below A", p => own(p).grade !== "A"],
    ["Answered, not verified", p => passed(own(p)) && own(p).size > 0 && !own(p).verified],
    ["No known closed form", p => !p.closed],
    ["Solved with no known closed form", p => !p.closed && passed(own(p)) && own(p).size > 0],
    ...report.systems.slice(1).flatMap((name, i) => [
      ["Better than " + name, p => change(p, i + 1) === 1],
      ["Worse than " + name, p => change(p, i + 1) === -1]]),
  ];
}

/** Only one page of rows is ever in the document, however many problems there are. */
function showProblems(report) {
  const columns = columnsOf(report);
  const filters = filtersOf(report);
  const squeezed = text => text.toLowerCase().replace(/\s/g, "");
  let shown = [];
  let first = 0;
  let order = { column: columns[0], sign: 1 };

  report.problems.forEach((problem, position) => {
    problem.position = position;
    problem.words = squeezed(problem.input + "|" + problem.place);
  });

  function problemRow(problem) {
    const row = element("tr", "problem", ...columns.map(column => element("td", column.className, column.show(problem))));
    const toggle = row.querySelector(".toggle");
    let detail;
    toggle.ariaExpanded = false;
    row.onclick = async () => {
      toggle.ariaExpanded = row.classList.toggle("open");
      detail ??= unpack("chunk" + Math.floor(problem.position / report.chunk))
        .then(chunk => detailRow(problem, chunk[problem.position % report.chunk], columns.length));
      const node = await detail;
      if (row.classList.contains("open")) row.after(node); else node.remove();
    };
    return row;
  }

  function draw() {
    const last = Math.min(first + PAGE_SIZE, shown.length);
    byId("rows").replaceChildren(...shown.slice(first, last).map(problemRow));
    byId("count").textContent = shown.length ? `${whole(first + 1)}–${whole(last)} of ${whole(shown.length)}` : "No problem matches";
    byId("previous").disabled = first === 0;
    byId("next").disabled = last === shown.length;
  }

  function select() {
    const words = squeezed(byId("search").value);
    const wanted = filters[byId("kind").selectedIndex][1];
    const { key } = order.column;
    shown = report.problems.filter(problem => wanted(problem) && problem.words.includes(words))
      .sort((a, b) => order.sign * ((key(a) > key(b)) - (key(a) < key(b))));
    first = 0;
    columns.forEach(column => {
      column.header.ariaSort = column !== order.column ? null : order.sign > 0 ? "ascending" : "descending";
    });
    draw();
  }

  for (const column of columns) {
    column.header = element("th", column.className, element("button", "", column.heading));
    column.header.onclick = () => {
      order = { column, sign: order.column === column ? -order.sign : 1 };
      select();
    };
    byId("columns").append(column.header);
  }
  byId("kind").append(...filters.map(([name, test]) =>
    element("option", "", `${name} (${whole(report.problems.filter(test).length)})`)));
  byId("kind").onchange = byId("search").oninput = select;
  byId("previous").onclick = () => { first -= PAGE_SIZE; draw(); };
  byId("next").onclick = () => { first += PAGE_SIZE; draw(); };
  select();
}
