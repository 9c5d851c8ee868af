
"use strict";
// The page is whole without this script, which adds the slider, quicker tips and reading them by keyboard.
for (const slider of document.querySelectorAll(".slider")) {
  const input = slider.querySelector("input");
  const verdicts = slider.querySelectorAll(".verdicts p");
  if (verdicts.length < 2) continue;
  const move = () => {
    const chosen = input.valueAsNumber;
    for (const parts of [verdicts, slider.querySelectorAll(".step")]) {
      parts.forEach((part, index) => (part.hidden = index !== chosen));
    }
    for (const cursor of slider.querySelectorAll(".cursor")) {
      const stop = cursor.dataset.stops.split(" ")[chosen];
      cursor.setAttribute("x1", stop);
      cursor.setAttribute("x2", stop);
    }
    input.setAttribute("aria-valuetext", verdicts[chosen].firstChild.textContent);
  };
  input.addEventListener("input", move);
  input.hidden = false;
  slider.classList.add("live");
  move();
}

const tip = document.body.appendChild(document.createElement("div"));
tip.className = "tip";
tip.setAttribute("role", "status");
const tips = new Map();
let read;

function show(shape, x, y) {
  read?.classList.remove("read");
  read = tips.has(shape) ? shape : undefined;
  tip.textContent = tips.get(shape) ?? "";
  if (!read) return;
  read.classList.add("read");
  const room = document.documentElement.clientWidth - tip.offsetWidth - 4;
  const above = y - tip.offsetHeight - 14;
  tip.style.left = scrollX + Math.max(4, Math.min(x + 12, room)) + "px";
  tip.style.top = scrollY + (above > 0 ? above : y + 20) + "px";
}

for (const figure of document.querySelectorAll("figure")) {
  const shapes = [...figure.querySelectorAll("svg title")].map((title) => {
    const shape = title.parentNode;
    tips.set(shape, title.textContent);
    title.remove();
    return shape;
  });
  if (!shapes.length) continue;
  figure.tabIndex = 0;
  figure.setAttribute("aria-description", "The left and right arrow keys read the values.");
  figure.addEventListener("blur", () => show());
  figure.addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (event.key === "Escape") show();
    if (!step) return;
    event.preventDefault();
    const open = shapes.filter((shape) => !shape.closest("details:not([open])"));
    const shape = open.at((Math.max(open.indexOf(read), step > 0 ? -1 : 0) + step) % open.length);
    const box = shape.getBoundingClientRect();
    show(shape, box.left + box.width / 2, box.top);
  });
}
for (const kind of ["pointermove", "pointerdown"]) {
  addEventListener(kind, (event) => show(event.target, event.clientX, event.clientY));
}

// For browsers whose style sheets cannot unfold detail on paper.
let unfolded = [];
addEventListener("beforeprint", () => {
  unfolded = [...document.querySelectorAll("details:not([open])")];
  unfolded.forEach((detail) => (detail.open = true));
});
addEventListener("afterprint", () => unfolded.forEach((detail) => (detail.open = false)));
