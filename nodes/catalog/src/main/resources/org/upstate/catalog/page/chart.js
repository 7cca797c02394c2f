// Shows the row of a chart's table that is drawn nearest to the pointer, or chosen by the arrow keys.
"use strict";

const REACH = 40;
const STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1, Home: -Infinity, End: Infinity };

/** The index of the place nearest to a point. Among places that hold the point, the smallest wins. */
function nearest(places, point, reach) {
  let best = -1;
  let least = reach;
  places.forEach(([x, y, width, height], index) => {
    const dx = Math.max(x - point.x, point.x - x - width, 0);
    const dy = Math.max(y - point.y, point.y - y - height, 0);
    const distance = Math.hypot(dx, dy) + (width + height) / 1e4;
    if (distance < least) {
      best = index;
      least = distance;
    }
  });
  return best;
}

function describe(row, headings) {
  return [...row.cells].filter((cell) => cell.textContent).map((cell) => {
    const line = document.createElement("div");
    const name = document.createElement("span");
    name.textContent = headings[cell.cellIndex].textContent + ": ";
    line.append(name, cell.textContent);
    return line;
  });
}

function setAttributes(element, values) {
  Object.entries(values).forEach(([name, value]) => element.setAttribute(name, value));
}

function enliven(figure) {
  const image = figure.querySelector("svg");
  const rows = [...figure.querySelectorAll("tr[data-at]")];
  const headings = figure.querySelectorAll("th");
  const places = rows.map((row) => row.dataset.at.split(" ").map(Number));
  const mark = document.createElementNS(image.namespaceURI, "rect");
  const tip = document.createElement("div");
  let current = -1;

  function show(index, pointer) {
    current = index;
    tip.hidden = index < 0;
    if (index < 0) {
      mark.remove();
      return;
    }
    const [x, y, width, height] = places[index];
    const margin = 4 / image.getScreenCTM().a;
    setAttributes(mark, {
      class: "mark", x: x - margin, y: y - margin, rx: margin,
      width: width + 2 * margin, height: height + 2 * margin,
    });
    image.append(mark);
    tip.replaceChildren(...describe(rows[index], headings));
    const at = pointer ?? new DOMPoint(x + width / 2, y + height / 2).matrixTransform(image.getScreenCTM());
    const beside = (from, size, room) => Math.max(0, from + 14 + size > room ? from - 14 - size : from + 14) + "px";
    tip.style.left = "0";
    const { offsetWidth, offsetHeight } = tip;
    tip.style.left = beside(at.x, offsetWidth, document.documentElement.clientWidth);
    tip.style.top = beside(at.y, offsetHeight, innerHeight);
  }

  function point(event) {
    const pointer = new DOMPoint(event.clientX, event.clientY);
    const toScreen = image.getScreenCTM();
    show(nearest(places, pointer.matrixTransform(toScreen.inverse()), REACH / toScreen.a), pointer);
  }

  setAttributes(tip, { class: "tip", role: "status", hidden: "" });
  figure.append(tip);
  image.tabIndex = 0;
  image.addEventListener("pointermove", point);
  image.addEventListener("pointerdown", point);
  image.addEventListener("mouseleave", () => show(-1));
  image.addEventListener("blur", () => show(-1));
  image.addEventListener("focus", () => image.matches(":focus-visible") && show(0));
  addEventListener("scroll", () => show(image.matches(":focus-visible") ? current : -1));
  image.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      show(-1);
    } else if (event.key in STEPS) {
      event.preventDefault();
      show(Math.max(0, Math.min(rows.length - 1, current + STEPS[event.key])));
    }
  });
}

document.querySelectorAll(".chart:has(tr[data-at])").forEach(enliven);
