// The answer's card and the worked solution.
import {byId, copyButton, decimalLatex, element, equation, listItems, math, sentence} from "./dom.js";

const VERDICTS = {
  solved: "Answer",
  unsolved: "No answer was found",
  divergent: "No finite value",
  timeout: "Out of time",
};

const METHODS = {
  "table": "Standard integral",
  "linearity": "Linearity",
  "rewrite": "Rewrite",
  "substitution": "Substitution",
  "parts": "Integration by parts",
  "partial-fractions": "Partial fractions",
  "trig-substitution": "Trigonometric substitution",
  "reduction": "Reduction formula",
  "evaluation": "Evaluate",
  "general": "Beyond the methods of a course",
};

/** Lengths of LaTeX: a formula that is kept on one line of prose, and an answer that needs the page's whole width. */
const SHORT = 30;
const LONG = 250;

const inlineMath = latex => math(latex.length <= SHORT ? `{${latex}}` : latex);

export function showAnswer(reading, reply) {
  const solved = reply.status === "solved";
  byId("verdict").textContent = VERDICTS[reply.status] ?? "That did not work";
  byId("result").classList.toggle("long", reply.result?.length > LONG);
  byId("formula").replaceChildren(...solved ? [answer(reading, reply)] : failure(reading, reply));
  byId("copies").replaceChildren(...solved ? copies(reply) : []);
  byId("conditions").replaceChildren(...conditions(reply.page?.conditions ?? []));
  byId("notes").replaceChildren(...listItems(notes(reading, reply)));
  showSolution(reply);
}

function answer(reading, reply) {
  const {decimal} = reply.page;
  if (reply.method === "quadrature") {
    return equation([reading.latex], math("{}\\approx " + reply.result));
  }
  if (!reading.definite) {
    return equation([reading.latex, reply.result + (/\bC\b/.test(reading.latex) ? " + \\text{constant}" : " + C")]);
  }
  const plain = decimal === null || /^-?[\d.]+$/.test(reply.result);
  return equation([reading.latex, reply.result], ...plain ? [] : [math("{}\\approx " + decimalLatex(decimal, 8))]);
}

function failure(reading, reply) {
  const partly = reply.result && reply.result !== reading.latex && reply.message.includes("what is left");
  return [equation(partly ? [reading.latex, reply.result] : [reading.latex]), element("p", {}, sentence(reply.message))];
}

function copies({result, page}) {
  const formats = {LaTeX: result, Wolfram: page.wolfram, SymPy: page.infix, Java: page.java};
  return ["Copy as", ...Object.entries(formats).map(([name, text]) => copyButton(name, text))];
}

function conditions(all) {
  return all.flatMap(({latex, text}, i) => [i ? (i === all.length - 1 ? " and " : ", ") : "provided that ", text ?? inlineMath(latex)]);
}

/** Those on how the text was read stand in the preview. */
function notes(reading, reply) {
  const all = (reply.notes ?? []).filter(note => !reading.notes.includes(note));
  if (reply.elementary === false) {
    all.push("it is proved that this function has no elementary antiderivative");
  }
  if (reply.method === "quadrature") {
    all.push("no closed form was found, so this value comes from numerical integration");
  }
  return all;
}

function showSolution({steps = [], workedSolution}) {
  const taught = steps.filter(step => step.lines);
  const solution = byId("solution");
  solution.hidden = !taught.length;
  byId("step-count").textContent = taught.length + (taught.length === 1 ? " step" : " steps");
  byId("solution-copies").replaceChildren(copyButton("Copy the solution as LaTeX", workedSolution));
  byId("steps").replaceChildren();
  // A long solution takes a while to typeset, so that waits until it is opened.
  solution.ontoggle = () => {
    if (solution.open && !byId("steps").hasChildNodes()) {
      byId("steps").append(...taught.map(stepItem));
    }
  };
  solution.ontoggle();
}

function stepItem({method, lines}) {
  return element("li", {}, element("h3", {}, METHODS[method] ?? method), ...lines.flatMap(line));
}

function line({prose = [], sides = []}) {
  const words = element("p", {}, ...prose.map((part, i) => i % 2 ? inlineMath(part) : part));
  return [...prose.length ? [words] : [], ...sides.length ? [equation(sides)] : []];
}
