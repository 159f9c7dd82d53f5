// The calls to the server. Each gives an object with a status, whatever goes wrong.

/** With this the server stops this tab's last integral when its next one comes, even after a reload. */
const PAGE = tabId();

function tabId() {
  const fresh = crypto.getRandomValues(new Uint32Array(2)).join("-");
  try {
    return sessionStorage.page ??= fresh;
  } catch {
    // A browser that refuses cookies refuses this storage too.
    return fresh;
  }
}

async function post(path, body) {
  try {
    return await (await fetch(path, {method: "POST", body})).json();
  } catch {
    return {status: "error", message: "the server does not answer; is primitiva serve still running?"};
  }
}

export const read = question => post("read", new URLSearchParams(question));

export const plot = fields => post("plot", new URLSearchParams(fields));

export const integrate = (line, options) =>
  post("integrate?" + new URLSearchParams({...options, format: "latex", page: PAGE}), line);
