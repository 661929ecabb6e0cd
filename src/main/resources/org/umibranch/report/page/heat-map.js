// Names the cell of the heat map that the pointer is on.
for (const section of document.querySelectorAll(".heat")) {
  const cells = section.querySelector(".cells");
  const shown = section.querySelector("output");
  const names = (list) => [...section.querySelectorAll(list + " li")].map((item) => item.textContent);
  const [libraries, targets] = [names(".libraries"), names(".names")];
  const values = cells.dataset.values.split(";").map((row) => row.split(","));
  cells.addEventListener("pointermove", (event) => {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(cells.getScreenCTM().inverse());
    const [row, column] = [Math.floor(at.y), Math.floor(at.x)];
    const value = values[row]?.[column];
    if (value === undefined) return;
    // A minus sign marks an upper bound.
    const count = (value.startsWith("-") ? "at most " : cells.dataset.before) + Math.abs(value).toLocaleString("en") + " molecules";
    shown.value = `${libraries[row]} at ${targets[column]}: ${value ? count : "not counted"}`;
    shown.hidden = false;
    shown.style.left = Math.max(0, Math.min(event.clientX + 12, innerWidth - shown.offsetWidth - 20)) + "px";
    shown.style.top = event.clientY + 16 + "px";
  });
  cells.addEventListener("pointerleave", () => (shown.hidden = true));
}
