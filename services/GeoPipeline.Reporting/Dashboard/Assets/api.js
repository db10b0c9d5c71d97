// Calls to the HTTP API, and how their refusals are shown.

export class Refusal extends Error {
  constructor(message, { code, faults } = {}) {
    super(message);
    this.code = code;
    this.faults = faults ?? [];
  }
}

// XMLHttpRequest, because fetch cannot report how much of a body has been sent.
export function call(method, route, body, { onSent, signal, headers = {} } = {}) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open(method, route);
    request.responseType = "json";
    for (const [name, value] of Object.entries(headers))
      request.setRequestHeader(name, value);
    request.upload.onprogress = event => event.lengthComputable && onSent?.(event.loaded / event.total);
    request.onload = () => request.status < 300 ? resolve(request.response) : reject(refusalOf(request));
    request.onerror = () => reject(new Refusal("The server cannot be reached, or a file cannot be read.", { code: "unavailable" }));
    request.onabort = () => reject(signal.reason);
    signal?.addEventListener("abort", () => request.abort());
    request.send(body);
  });
}

function refusalOf({ status, response }) {
  if (status === 401)
    return new Refusal("You are no longer signed in. Sign in again in another tab, then repeat this.");
  return new Refusal(response?.detail ?? `The server answered with status ${status}.`, response ?? {});
}

// The promise keeps the caller busy while the next page loads.
export function openCampaign({ id }) {
  location.assign(`/campaigns/${id}`);
  return new Promise(resolve => setTimeout(resolve, 5000));
}

// What stands in backticks is set as code. All of it stays text.
export function prose(text) {
  return text.split("`").map((part, i) => i % 2 ? Object.assign(document.createElement("code"), { textContent: part }) : part);
}

export function say(element, message) {
  element.replaceChildren(...prose(message ?? ""));
  element.hidden = !message;
}

// A second click must not submit twice. The button is not disabled meanwhile, because it would lose the keyboard's focus.
export async function whileBusy(element, work) {
  if (element.ariaBusy === "true")
    return;
  element.ariaBusy = "true";
  try {
    await work();
  } finally {
    element.ariaBusy = null;
  }
}

const afterAction = { reload: () => location.reload(), home: () => location.assign("/"), open_campaign: openCampaign };

export function actionButtons() {
  document.addEventListener("click", ({ target }) => {
    const button = target.closest("button[data-route]");
    if (!button || (button.dataset.confirm && !confirm(button.dataset.confirm)))
      return;
    const { method, route, then } = button.dataset;
    whileBusy(button, () => call(method, route)
      .then(afterAction[then], fault => say(document.getElementById("action-alert"), fault.message)));
  });
}
