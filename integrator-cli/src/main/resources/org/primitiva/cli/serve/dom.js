// Everything that reaches the page goes through these: text as text nodes, and formulas through KaTeX's own nodes.

const MAX_TYPESET = 20000;

export const byId = id => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** A formula that is too long for KaTeX, or that it refuses, is shown as its source. */
export function math(latex, large = false) {
  if (latex.length <= MAX_TYPESET) {
    try {
      const node = element("span");
      katex.render((large ? "\\displaystyle " : "") + latex, node, {trust: false, strict: "ignore"});
      return node;
    } catch (refusal) {
      console.warn(refusal);
    }
  }
  return element("code", {className: "source"}, latex.length > MAX_TYPESET ? latex.slice(0, MAX_TYPESET) + " …" : latex);
}

/** Formulas that are equal. Each side after the first may start a new line, but no line is just "=" or "C". */
export function equation([first, ...others], ...more) {
  const className = others.length > 1 ? "equation chain" : "equation";
  const unbroken = side => "{}=\\nobreak " + side.replace(/\+ C$/, "{{}+ C}");
  return element("div", {className}, math(first, true), ...others.map(side => math(unbroken(side), true)), ...more);
}

/** The server's messages are phrases. One that starts with a symbol keeps its case. */
export function sentence(phrase) {
  const capitalized = phrase.replace(/^([a-z]{2,} |a [a-z]{3})/, start => start[0].toUpperCase() + start.slice(1));
  return /[.?]$/.test(phrase) ? capitalized : capitalized + ".";
}

export const listItems = phrases => phrases.map(phrase => element("li", {}, sentence(phrase)));

export const rounded = (number, digits) => String(Number(number.toPrecision(digits)));

export const decimalLatex = (number, digits) => rounded(number, digits).replace(/e\+?(.*)/, " \\times 10^{$1}");

export function copyButton(label, text) {
  const button = element("button", {type: "button"}, label);
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
      setTimeout(() => button.textContent = label, 1200);
    } catch {
      // Browsers keep the clipboard from pages that are neither local nor encrypted.
      prompt("Copy this:", text);
    }
  };
  return button;
}
