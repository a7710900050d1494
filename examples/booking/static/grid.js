// Gives the calendar the keyboard of a WAI-ARIA grid. The script knows nothing
// about dates: it sends each key to the server, and shows the page that comes back.

const moves = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End", "PageUp", "PageDown"];

/** @type {(id: string) => HTMLElement} */
const byId = (id) => document.getElementById(id);

// Each action starts from the page that the one before left, however fast the keys come.
let pending = Promise.resolve();
let waiting = 0;

/** @param {() => Promise<void>} action */
function enqueue(action) {
  if (waiting >= 8) return; // a key that is held down must not run on after its release
  waiting++;
  document.body.ariaBusy = "true";
  pending = pending.then(action).catch(console.error).finally(() => {
    if (--waiting === 0) document.body.ariaBusy = null;
  });
}

// The grid is one tab stop.
function rove() {
  for (const cell of document.querySelectorAll("[role=grid] a")) cell.tabIndex = cell.id === "focused" ? 0 : -1;
}

/**
 * Replaces the picker, and the slots if the date changed, with those at an address.
 * @param {string} address
 * @param {string} focus the id of what takes the keyboard, if that is still a link
 */
async function show(address, focus) {
  const response = await fetch(address).catch(() => null);
  if (!response?.ok) return location.assign(address); // let the browser say what is wrong
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const changed = (/** @type {string} */ css) => page.querySelector(css)?.outerHTML !== document.querySelector(css)?.outerHTML;

  if (changed("#title")) byId("announcer").textContent = page.getElementById("title").textContent;
  if (changed("[name=date]")) byId("slots").replaceWith(page.getElementById("slots"));
  const keepsFocus = document.activeElement === document.body || byId("picker").contains(document.activeElement);
  byId("picker").replaceWith(page.getElementById("picker"));
  rove();
  if (keepsFocus) (byId(focus)?.hasAttribute("href") ? byId(focus) : byId("focused")).focus();
  history.replaceState(null, "", byId("picker").dataset.address);
}

/** @param {HTMLAnchorElement} link */
async function follow(link) {
  if (!link.href) return;
  await show(link.href, link.matches(".turn") ? link.id : "focused");
  if (link.hash) byId("slots").scrollIntoView({ block: "nearest" });
}

document.addEventListener("keydown", (event) => {
  if (!event.target.closest("[role=grid]") || event.altKey || event.ctrlKey || event.metaKey) return;
  if (moves.includes(event.key)) {
    const key = event.shiftKey && event.key.startsWith("Page") ? `Shift+${event.key}` : event.key;
    enqueue(() => show(`${byId("picker").dataset.address}&key=${encodeURIComponent(key)}`, "focused"));
  } else if (event.key === "Enter" || event.key === " ") {
    enqueue(() => follow(byId("focused")));
  } else {
    return;
  }
  event.preventDefault();
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("#picker a[href]");
  if (!link || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  enqueue(() => follow(link.matches(".turn") ? byId(link.id) : link));
});

rove();
