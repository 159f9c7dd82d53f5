// The form, its preview, the address, and the course of one question.
import {showAnswer} from "./answer.js";
import {byId, element, equation, listItems, math, sentence} from "./dom.js";
import {hideGraph, showGraph} from "./graph.js";
import {integrate, read} from "./server.js";

const FIELDS = ["q", "from", "to", "assume"];
const TYPING_PAUSE = 150;
const SECONDS_FOR_EXTRAS = 4;

const EXAMPLES = [
  ["By parts", "\\int x^2 \\sin x \\, dx", {q: "x^2 sin(x)"}],
  ["Substitution", "\\int x e^{-x^2} dx", {q: "x e^(-x^2)"}],
  ["Partial fractions", "\\int \\frac{x + 5}{x^2 + x - 2} \\, dx", {q: "(x + 5)/(x^2 + x - 2)"}],
  ["Pasted LaTeX", "\\int \\sqrt{4 - x^2} \\, dx", {q: "\\int \\sqrt{4 - x^2} \\, dx"}],
  ["An area", "\\int_0^{2\\pi} x \\sin x \\, dx", {q: "x sin(x)", from: "0", to: "2pi"}],
  ["With sliders", "\\int a \\cos^2 bx \\, dx", {q: "a cos(b x)^2"}],
  ["To infinity", "\\int_0^\\infty x e^{-ax} dx", {q: "x e^(-a x)", from: "0", to: "oo", assume: "a > 0"}],
  ["Not elementary", "\\int \\frac{\\sin x}{x} \\, dx", {q: "sin(x)/x"}],
];

// Replies may come out of order, so each is dropped unless it is for the latest preview or question.
let previews = 0;
let questions = 0;
let typing;

/** The fields that are filled in. */
const typed = () => Object.fromEntries(FIELDS.map(name => [name, byId(name).value.trim()]).filter(([, text]) => text));

const address = question => "?" + new URLSearchParams(question);

async function preview(question) {
  clearTimeout(typing);
  const mine = ++previews;
  const reading = question.q ? await read(question) : {status: "empty"};
  if (mine === previews) {
    FIELDS.forEach(name => byId(name).ariaInvalid = reading.field === name ? "true" : null);
    byId("preview").replaceChildren(...previewOf(reading));
  }
  return reading;
}

function previewOf({status, latex, notes, message, excerpt}) {
  if (status === "empty") {
    return [element("p", {}, "As you type, this shows how your integral is read.")];
  }
  if (status === "read") {
    return [equation([latex]), element("ul", {className: "notes"}, ...listItems(notes))];
  }
  return [element("p", {className: "fault"}, sentence(message)), ...excerpt ? [element("pre", {}, excerpt)] : []];
}

/** What the page shows in another way is said to screen readers only. */
function announce(text, quiet) {
  Object.assign(byId("status"), {textContent: text, className: quiet ? "quiet" : ""});
}

async function ask() {
  const question = typed();
  const mine = ++questions;
  const result = byId("result");
  document.title = question.q ? question.q + " – Primitiva" : "Primitiva";
  result.classList.add("stale");
  const slow = setTimeout(() => mine === questions && announce("Working on it…", false), 400);
  const reading = await preview(question);
  const options = {assume: question.assume ?? ""};
  const reply = reading.status === "read" && mine === questions && await solve(reading, options, () => mine === questions);
  clearTimeout(slow);
  if (mine !== questions) {
    return;
  }
  hideGraph();
  result.hidden = !reply;
  result.classList.remove("stale");
  if (reply) {
    showAnswer(reading, reply);
  }
  announce(reply ? byId("verdict").textContent : "", true);
  if (reply && reading.integral && reply.status !== "error") {
    await (reading.definite ? showGraph(reading, null, reply) : showGraph(reading, reply, null));
    if (reading.definite && mine === questions) {
      const antiderivative = await integrate(reading.indefinite, {...options, teach: true, timeout: SECONDS_FOR_EXTRAS});
      if (mine === questions && antiderivative.status === "solved") {
        showGraph(reading, antiderivative, reply);
      }
    }
  }
}

/** A definite integral with no closed form may still have a value by quadrature. */
async function solve(reading, options, isWanted) {
  const exact = await integrate(reading.line, {...options, teach: true});
  if (!reading.definite || exact.status !== "unsolved" || !isWanted()) {
    return exact;
  }
  const numeric = await integrate(reading.line, {...options, numeric: true});
  return numeric.status === "solved" ? numeric : exact;
}

function askFromAddress() {
  const question = new URLSearchParams(location.search);
  FIELDS.forEach(name => byId(name).value = question.get(name) ?? "");
  ask();
}

function go(question) {
  if (address(question) !== location.search) {
    history.pushState(null, "", address(question));
  }
  askFromAddress();
}

function example([name, latex, question]) {
  const link = element("a", {href: address(question)}, math(latex, true), element("small", {}, name));
  link.onclick = event => {
    if (!(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      go(question);
      scrollTo(0, 0);
      document.querySelector("button.primary").focus();
    }
  };
  return element("li", {}, link);
}

byId("question").oninput = () => {
  clearTimeout(typing);
  typing = setTimeout(() => preview(typed()), TYPING_PAUSE);
};
byId("question").onsubmit = event => {
  event.preventDefault();
  go(typed());
};
addEventListener("popstate", askFromAddress);
byId("examples").append(...EXAMPLES.map(example));
askFromAddress();
