// Adds every zone that the browser knows to the zone switch, the visitor's own first.

/** @type {HTMLSelectElement | null} */
const select = document.querySelector("select[name=zone]");
if (select) {
  const chosen = select.value;
  const names = [...Array.from(select.options, (option) => option.value), ...Intl.supportedValuesOf("timeZone")].sort();
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  select.replaceChildren(
    ...Array.from(new Set([own ?? chosen, ...names]), (name) => new Option(name.replaceAll("_", " "), name, false, name === chosen)),
  );
}
