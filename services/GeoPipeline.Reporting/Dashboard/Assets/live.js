// Keeps a page current by fetching it again, so that the server draws everything and no connection is held open for each tab.
import { say } from "./api.js";

const focusable = "a[href], button, [tabindex]";

export function keepLive() {
  localiseTimes(document);
  schedule();
}

function schedule() {
  const interval = Number(document.getElementById("main").dataset.refreshMs);
  if (interval > 0)
    setTimeout(() => (document.hidden ? Promise.resolve() : refresh()).finally(schedule), interval);
}

async function refresh() {
  const notice = document.getElementById("connection");
  try {
    const answer = await fetch(location.href, { headers: { Accept: "text/html" }, signal: AbortSignal.timeout(20_000) });
    // The session has ended, or the campaign was deleted.
    if (answer.redirected || answer.status === 404)
      return location.reload();
    if (!answer.ok)
      throw new Error(answer.statusText);
    renew(new DOMParser().parseFromString(await answer.text(), "text/html"));
    say(notice, null);
  } catch {
    if (notice.hidden)
      say(notice, "The server does not answer, so this page may be out of date. It keeps trying.");
  }
}

function renew(fresh) {
  localiseTimes(fresh);
  const [main, freshMain] = [document, fresh].map(page => page.getElementById("main"));
  const [state, freshState] = [document, fresh].map(page => page.getElementById("state")?.textContent);
  main.dataset.refreshMs = freshMain.dataset.refreshMs;
  // A page that stops refreshing has come to its end, where the buttons and tabs change too.
  for (const region of main.dataset.refreshMs ? main.querySelectorAll("[data-live]") : [main])
    replace(region, fresh.getElementById(region.id));
  if (state !== freshState)
    document.getElementById("announcement").textContent = `The campaign is now: ${freshState}.`;
}

// The reader keeps the focus, the scroll position of a table, and any text being selected.
function replace(region, fresh) {
  const selection = getSelection();
  const isBeingCopied = region.id !== "main" && !selection.isCollapsed && region.contains(selection.anchorNode);
  if (!fresh || region.innerHTML === fresh.innerHTML || isBeingCopied)
    return;
  const focused = region.contains(document.activeElement) ? document.activeElement : null;
  const scrolled = [...region.querySelectorAll(".grid")].map(grid => grid.scrollLeft);
  region.replaceChildren(...fresh.childNodes);
  region.querySelectorAll(".grid").forEach((grid, i) => grid.scrollLeft = scrolled[i] ?? 0);
  // Never merely the same place: Delete may now stand where Cancel stood.
  if (focused)
    ([...region.querySelectorAll(focusable)].find(element => identity(element) === identity(focused)) ?? document.getElementById("main"))
      .focus({ preventScroll: true });
}

function identity(element) {
  return element.getAttribute("href") ?? element.dataset.route ?? element.className;
}

function localiseTimes(page) {
  for (const time of page.querySelectorAll("time"))
    time.textContent = new Date(time.dateTime).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}
