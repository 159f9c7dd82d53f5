const byId = id => document.getElementById(id);

/** Strings among the children become text nodes: nothing on this page is parsed as markup. */
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function unpack(id) {
  const text = atob(byId(id).textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

unpack("index").then(report => {
  document.title = "Integration report: " + report.title;
  byId("title").textContent = report.title;
  showSummary(report);
  showProblems(report);
}).catch(failure => {
  byId("headline").textContent = "This browser could not show the report: " + failure.message;
});
