// Renders each line of standard input with KaTeX at its strictest, and prints those that fail.
const katex = require("../../target/katex/node_modules/katex");

for (const formula of require("fs").readFileSync(0, "utf8").split("\n").filter(Boolean)) {
  try {
    katex.renderToString(formula, { displayMode: true, strict: "error", throwOnError: true });
  } catch (failure) {
    console.log(`KaTeX refuses ${formula}: ${failure.message.replace(/\s+/g, " ")}`);
  }
}
