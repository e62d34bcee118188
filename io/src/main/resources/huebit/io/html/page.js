// An SVG title is a tooltip without any script, but a slow one. Show the same text at once.
const tip = document.getElementById("tip");
for (const title of document.querySelectorAll("svg title")) {
  title.parentNode.setAttribute("data-tip", title.textContent);
  title.remove();
}
function showDetails(event) {
  const shape = event.target.closest ? event.target.closest("[data-tip]") : null;
  tip.hidden = !shape;
  if (!shape) return;
  tip.textContent = shape.getAttribute("data-tip");
  const place = (at, size, room) => Math.max(0, at + size + 24 > room ? at - size - 12 : at + 14);
  tip.style.left = place(event.clientX, tip.offsetWidth, innerWidth) + "px";
  tip.style.top = place(event.clientY, tip.offsetHeight, innerHeight) + "px";
}
document.addEventListener("pointermove", showDetails);
document.addEventListener("pointerdown", showDetails);
document.addEventListener("scroll", () => (tip.hidden = true));
