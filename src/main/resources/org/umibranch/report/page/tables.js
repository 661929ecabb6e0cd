// Adds sorting and filtering to tables that are complete without it.
const BADGES = ["FAIL", "WARN", "INCONCLUSIVE", "PASS", "OFF TARGET", "check", "remake", "sequence more", "filter", "keep"];
const FEWEST_ROWS_TO_FILTER = 12;
const collator = new Intl.Collator("en", { numeric: true });

function sortKey(cell) {
  const text = cell.textContent;
  const badge = cell.querySelector(".badge");
  if (badge) return BADGES.indexOf(badge.textContent);
  if (!cell.classList.contains("n")) return text || null;
  const number = text.replaceAll(",", "").match(/([\d.]+)(?:\/(\d+))?/);
  if (!number) return null;
  return text.startsWith("<") ? 0 : number[1] / (number[2] ?? 1);
}

function sortBy(table, heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const body = table.tBodies[0];
  const keyed = [...body.rows].map((row) => [sortKey(row.cells[heading.cellIndex]), row]);
  keyed.sort(([a], [b]) => {
    if (a === null || b === null) return (a === null) - (b === null);
    return sign * (typeof a === "string" ? collator.compare(a, b) : a - b);
  });
  body.append(...keyed.map(([, row]) => row));
}

function addFilter(table) {
  const rows = [...table.tBodies[0].rows];
  const input = document.createElement("input");
  const shown = document.createElement("output");
  input.type = "search";
  input.placeholder = input.ariaLabel = "Filter by any word";
  input.addEventListener("input", () => {
    const wanted = input.value.trim().toLowerCase();
    for (const row of rows) {
      const words = [...row.querySelectorAll("td:not(.n)")].map((cell) => cell.textContent);
      row.hidden = !words.join(" ").toLowerCase().includes(wanted);
    }
    shown.value = wanted ? `${rows.filter((row) => !row.hidden).length} of ${rows.length} rows` : "";
    table.classList.toggle("filtered", wanted !== "");
  });
  table.parentNode.before(input, shown);
}

for (const table of document.querySelectorAll(".sortable table")) {
  for (const heading of table.tHead.rows[0].cells) {
    // Not a button: Chromium leaves those blank in the headings it repeats on printed pages.
    heading.tabIndex = 0;
    heading.addEventListener("click", () => sortBy(table, heading));
    heading.addEventListener("keydown", (event) => event.key === "Enter" && sortBy(table, heading));
  }
  if (table.tBodies[0].rows.length >= FEWEST_ROWS_TO_FILTER) addFilter(table);
}

// For browsers that cannot print a closed fold by the style sheet alone.
addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll("details:not([open])")];
  for (const fold of closed) fold.open = true;
  addEventListener("afterprint", () => closed.forEach((fold) => (fold.open = false)), { once: true });
});
