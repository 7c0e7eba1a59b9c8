// On a narrow screen, a picture's labels are tiny. A button shows it at full size, to be panned.
for (const picture of document.querySelectorAll("figure .stage, figure.still > img")) {
  const view = Object.assign(document.createElement("div"), { className: "view" });
  const button = Object.assign(document.createElement("button"), { className: "enlarge" });
  const show = (large) => {
    view.classList.toggle("large", large);
    button.textContent = large ? "Fit the picture" : "Enlarge the picture";
  };
  picture.replaceWith(view, button);
  view.append(picture);
  button.onclick = () => show(!view.classList.contains("large"));
  show(false);
}

const contents = document.querySelector("header details");
contents?.querySelector("nav").addEventListener("click", () => (contents.open = false));

// MathML does not break across lines, so maths that is wider than its paragraph is set smaller.
// Below this share of its size it would be hard to read, and its paragraph scrolls instead.
const SMALLEST_MATHS = 0.6;

function fitMaths() {
  const all = [...document.querySelectorAll("main :is(p, li) math")];
  for (const math of all) math.style.fontSize = "";
  const shares = all.map((math) => {
    const room = math.closest("p, li").clientWidth - 8; // A full stop may have to follow.
    return room / math.getBoundingClientRect().width;
  });
  all.forEach((math, i) => {
    if (shares[i] <= 0 || shares[i] >= 1) return; // It is hidden in a fold, or it fits.
    const size = parseFloat(getComputedStyle(math).fontSize);
    math.style.fontSize = `${size * Math.max(shares[i], SMALLEST_MATHS)}px`;
  });
}

fitMaths();
document.fonts.addEventListener("loadingdone", fitMaths);
document.addEventListener("toggle", fitMaths, true);
window.addEventListener("resize", fitMaths);
