// What the player's other scripts share.

export const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

// Pixels of the screen. A hand slips by up to 5 each way during a click, and a drag goes further.
const DRAG_THRESHOLD = 8;

/** Whether the pointer has moved far enough between two events to mean a drag. */
export function hasTravelled(start, now) {
  return Math.hypot(now.clientX - start.clientX, now.clientY - start.clientY) > DRAG_THRESHOLD;
}

export function make(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}
// The things in a picture, and which of them the pointer means. Places are in the picture's own
// pixels, whatever its size on the screen.

/** The layers that reel.py sends, as one record for each element on each panel. */
export function thingsOf(layers) {
  return layers.flatMap(({ keys, names, outlines, pressed, ...common }) => {
    const named = new Map(names);
    return keys.map((key, i) => {
      const at = outlines[i];
      const n = at.length / 2;
      const [a, b] = [2 * Math.floor((n - 1) / 2), 2 * Math.floor(n / 2)];
      const centre = { x: (at[a] + at[b]) / 2, y: (at[a + 1] + at[b + 1]) / 2 };
      const name = named.get(key) ?? key;
      return { ...common, key, name, at, pressed: pressed?.[i], ...centre };
    });
  });
}

/** An SVG path. */
export function outline({ shape, at, radius: r }) {
  if (shape === "line") return `M${at.join(" ")}`;
  if (shape === "box") return `M${at[0]} ${at[1]}H${at[2]}V${at[3]}H${at[0]}Z`;
  return `M${at[0] - r} ${at[1]}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

function distance({ shape, at, radius }, x, y) {
  if (shape === "dot") return Math.max(Math.hypot(x - at[0], y - at[1]) - radius, 0);
  if (shape === "box") {
    const past = (v, a, b) => Math.max(Math.min(a, b) - v, v - Math.max(a, b), 0);
    return 4 + Math.hypot(past(x, at[0], at[2]), past(y, at[1], at[3])); // What lies in it wins.
  }
  let least = Infinity;
  for (let i = 2; i < at.length; i += 2) {
    const [u, v, du, dv] = [x - at[i], y - at[i + 1], at[i - 2] - at[i], at[i - 1] - at[i + 1]];
    const t = Math.min(Math.max((u * du + v * dv) / (du * du + dv * dv || 1), 0), 1);
    least = Math.min(least, Math.hypot(u - t * du, v - t * dv));
  }
  return least;
}

/** The thing within reach of a place. Where two cross, the one with its centre there. */
export function nearest(things, { x, y, reach }) {
  let [best, least] = [undefined, Infinity];
  for (const thing of things) {
    const far = distance(thing, x, y);
    const rank = far + Math.min(Math.hypot(x - thing.x, y - thing.y), 30) / 30;
    if (far <= reach && rank < least) [best, least] = [thing, rank];
  }
  return best;
}
// The real buttons and sliders that stand in a picture. drawing/controls.py describes them.

/** A length in the picture's own pixels, which shrinks with the picture. */
const pixels = (length) => `calc(${length} * var(--pixel))`;

/** Lay a node over a thing's box, with a margin to the left and right. */
function cover(node, { at: [x0, y0, x1, y1] }, margin = 0) {
  Object.assign(node.style, {
    left: pixels(Math.min(x0, x1) - margin),
    top: pixels(Math.min(y0, y1)),
    width: pixels(Math.abs(x1 - x0) + 2 * margin),
    height: pixels(Math.abs(y1 - y0)),
  });
}

export class ButtonControl {
  /** `onPress(thing, event)` hears of each press while the button is enabled. */
  constructor(onPress) {
    this.node = this.focusable = make("button", { className: "control button", type: "button" });
    this.node.onclick = (event) => {
      if (this.thing.control.enabled) onPress(this.thing, event);
    };
  }

  update(thing) {
    const { label, colour, enabled } = thing.control;
    this.thing = thing;
    Object.assign(this.node, {
      textContent: label,
      ariaLabel: thing.name,
      ariaPressed: thing.pressed ?? null,
      ariaDisabled: !enabled,
    });
    this.node.dataset.element = thing.key;
    this.node.style.setProperty("--colour", colour);
    cover(this.node, thing);
  }
}

/**
 * A range input under a knob that can carry a label. The browser handles the keys. We follow the
 * pointer ourselves, because a browser centres the knob on the pointer at its slightest movement,
 * so that an unsteady click on the edge of a wide knob would change the value.
 */
export class SliderControl {
  /** `onSlide(thing, value, gesture)` hears of each new value, and `onRelease()` of a drag's end. */
  constructor(onSlide, onRelease) {
    this.onSlide = onSlide;
    this.input = this.focusable = make("input", { type: "range" });
    this.knob = make("span", { className: "knob", ariaHidden: true });
    this.node = make("div", { className: "control slider" });
    this.node.append(this.input, this.knob);
    this.input.oninput = () => this.readInput();
    this.input.onpointerdown = (event) => this.press(event);
    this.input.onpointermove = (event) => this.follow(event);
    this.input.onlostpointercapture = () => {
      this.drag = undefined;
      onRelease();
    };
  }

  update(thing) {
    const { label, low, high, step, knob_width, filled, enabled } = thing.control;
    this.thing = thing;
    Object.assign(this.input, {
      min: low,
      max: high,
      step,
      ariaLabel: thing.name,
      ariaValueText: label,
      ariaDisabled: !enabled,
    });
    this.input.dataset.element = thing.key;
    this.knob.textContent = label;
    this.knob.classList.toggle("filled", filled);
    this.node.style.setProperty("--knob", pixels(knob_width));
    cover(this.node, thing, knob_width / 2);
    this.showValue(this.value ?? thing.control.value);
  }

  /** Go to the kernel's value. Until then the knob stays where the reader has put it. */
  settle() {
    if (!this.drag) this.showValue(this.thing.control.value);
  }

  showValue(value) {
    const { low, high } = this.thing.control;
    this.value = this.input.value = value;
    this.node.style.setProperty("--share", (value - low) / (high - low));
  }

  slideTo(value) {
    if (value === this.value) return;
    this.showValue(value);
    this.onSlide(this.thing, value, this.drag?.start.timeStamp);
  }

  readInput() {
    if (this.drag || !this.thing.control.enabled) this.showValue(this.value);
    else this.slideTo(this.input.valueAsNumber);
  }

  press(event) {
    if (event.button || !this.thing.control.enabled) return;
    const { left, right } = this.knob.getBoundingClientRect();
    const onKnob = left <= event.clientX && event.clientX <= right;
    const offset = onKnob ? event.clientX - (left + right) / 2 : 0;
    this.drag = { start: event, offset, moving: false };
    this.input.setPointerCapture(event.pointerId);
    if (!onKnob) this.slideTo(this.valueAt(event.clientX));
  }

  follow(event) {
    if (!this.drag) return;
    this.drag.moving ||= hasTravelled(this.drag.start, event);
    if (this.drag.moving) this.slideTo(this.valueAt(event.clientX - this.drag.offset));
  }

  /** The allowed value whose place on the screen is nearest to x. */
  valueAt(x) {
    const { low, high, step } = this.thing.control;
    const box = this.input.getBoundingClientRect();
    const knobWidth = this.knob.getBoundingClientRect().width;
    const share = (x - box.left - knobWidth / 2) / (box.width - knobWidth);
    const value = low + step * Math.round((share * (high - low)) / step);
    return Math.min(Math.max(value, low), high);
  }
}
// The picture: its image, the light on a thing, and the reader's clicks and drags.

const MOST_NODES = 3000; // Beyond this, things that only answer the pointer get no node.

/** The invisible node of a painted thing. It gives the thing a name, and the keyboard's focus. */
class Marker {
  constructor(use) {
    this.node = this.focusable = make(use === "point" ? "div" : "button", { className: use });
    if (use === "point") this.node.role = "img";
  }

  update(thing) {
    this.thing = thing;
    Object.assign(this.node, { thing, ariaLabel: thing.name });
    this.node.dataset.element = thing.key;
    if (thing.use !== "point") this.node.ariaPressed = thing.pressed ?? null;
    this.node.style.left = `calc(${thing.x} * var(--pixel))`;
    this.node.style.top = `calc(${thing.y} * var(--pixel))`;
  }
}

const identity = ({ use, panel, key }) => `${use} ${panel} ${key}`;
const isOnControl = (event) => Boolean(event.target.closest(".control"));

export class Stage {
  /** `report(thing, how)` sends a move. Its caller keeps `waiting` true until the answer comes. */
  constructor(root, report) {
    this.report = report;
    this.node = root.querySelector(".stage");
    for (const part of ["lit", "held", "things", "tip"]) {
      this[`${part}Node`] = root.querySelector(`.${part}`);
    }
    this.painted = []; // The things in the image, as opposed to the controls over it.
    this.touchable = [];
    this.views = new Map(); // A thing's identity → its Marker, ButtonControl or SliderControl.
    this.node.onpointermove = (event) => this.move(event);
    this.node.onpointerdown = (event) => this.press(event);
    this.node.onpointerup = this.node.onpointercancel = () => this.release();
    this.node.onpointerleave = (event) => event.pointerType === "touch" || this.point();
    this.node.onclick = (event) => this.click(event);
    this.node.addEventListener("keydown", (event) => this.key(event));
    this.node.addEventListener("focusin", ({ target }) => {
      if (target !== this.node && target.matches(":focus-visible")) this.point(target.thing);
    });
    this.node.addEventListener("focusout", ({ relatedTarget }) => {
      if (!this.laying && !this.node.contains(relatedTarget)) this.point();
    });
  }

  show(film, frame) {
    [this.width, this.height] = film.size;
    this.node.style.aspectRatio = `${this.width} / ${this.height}`;
    this.thingsNode.style.setProperty("--pixel", `calc(100cqw / ${this.width})`);
    this.node.querySelector("svg").setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
    Object.assign(this.node.querySelector("img"), { src: frame.url, alt: film.description });
    this.facts = new Map(Object.entries(frame.facts ?? film.facts));
    const fresh = film !== this.film;
    if (fresh) [this.film, this.fixed] = [film, thingsOf(film.layers)];
    if (fresh || frame.layers !== this.layers) this.lay(frame.layers);
    if (!this.waiting) this.settle();
    const { key, panel } = this.pointed ?? {};
    this.point(this.painted.find((thing) => thing.key === key && thing.panel === panel));
  }

  /** The film's things and, in their place or beside them, those of this step. */
  lay(layers) {
    const moving = thingsOf(layers ?? []);
    const replaced = new Set(moving.map(({ panel, key }) => `${panel} ${key}`));
    const fixed = this.fixed.filter(({ panel, key }) => !replaced.has(`${panel} ${key}`));
    const things = [...fixed, ...moving];
    this.layers = layers;
    this.painted = things.filter(({ control }) => !control);
    this.touchable = this.painted.filter(({ use }) => use !== "point");
    const tooMany = things.length > MOST_NODES;
    this.giveNodes(tooMany ? things.filter(({ use }) => use !== "point") : things);
  }

  /** A thing that stays keeps its node, and with it the focus and the finger that holds it. */
  giveNodes(things) {
    const old = this.views;
    const focused = [...old.values()].find((view) => view.focusable === document.activeElement);
    const viewOf = (thing) => old.get(identity(thing)) ?? this.makeView(thing);
    this.views = new Map(things.map((thing) => [identity(thing), viewOf(thing)]));
    this.laying = true;
    for (const [name, view] of old) if (!this.views.has(name)) view.node.remove();
    let previous;
    for (const thing of things) {
      const view = this.views.get(identity(thing));
      if (!view.node.parentNode) {
        if (previous) previous.after(view.node);
        else this.thingsNode.prepend(view.node);
      }
      if (view.thing !== thing) view.update(thing);
      previous = view.node;
    }
    this.laying = false;
    if (focused && !focused.node.isConnected) this.focusInPlaceOf(focused.thing);
  }

  makeView({ use }) {
    if (use === "button") return new ButtonControl((thing, event) => this.activate(thing, event));
    if (use !== "slider") return new Marker(use);
    return new SliderControl(
      (thing, value, gesture) => this.report(thing, { to: [value, 0], gesture }),
      () => this.release(),
    );
  }

  /** The focus of a control that is gone passes to the nearest of its kind, or to the picture. */
  focusInPlaceOf(gone) {
    const far = ({ thing }) => Math.hypot(thing.x - gone.x, thing.y - gone.y);
    const alike = [...this.views.values()].filter(({ thing }) => thing.use === gone.use);
    const heir = gone.control && alike.sort((a, b) => far(a) - far(b))[0];
    (heir?.focusable ?? this.node).focus({ preventScroll: true });
  }

  /** Light a thing in every panel, and say what is known of it. */
  point(thing) {
    this.pointed = thing;
    const twins = thing ? this.painted.filter(({ key }) => key === thing.key) : [];
    this.litNode.setAttribute("d", twins.map(outline).join(""));
    this.tipNode.hidden = !thing;
    if (!thing) return;
    this.tipNode.textContent = [thing.name, this.facts.get(thing.key)].filter(Boolean).join(": ");
    const [across, down] = [(100 * thing.x) / this.width, (100 * thing.y) / this.height];
    const lift = thing.y < 60 ? "20px" : "calc(-100% - 20px)";
    const style = { left: `${across}%`, top: `${down}%`, translate: `${-across}% ${lift}` };
    Object.assign(this.tipNode.style, style);
  }

  /** Mark a thing until the kernel has answered. */
  hold(thing) {
    this.heldNode.setAttribute("d", outline(thing));
  }

  /** No answer is due any more, so show the kernel's state, except for what is being dragged. */
  settle() {
    if (!this.drag) this.heldNode.setAttribute("d", "");
    for (const view of this.views.values()) view.settle?.();
  }

  where(event) {
    const box = this.node.getBoundingClientRect();
    const scale = this.width / box.width;
    const reach = (event.pointerType === "touch" ? 18 : 11) * scale;
    return { x: (event.clientX - box.left) * scale, y: (event.clientY - box.top) * scale, reach };
  }

  press(event) {
    [this.pressed, this.dragged] = [undefined, false];
    if (isOnControl(event) || event.button) return;
    const from = this.where(event);
    const thing = nearest(this.touchable, from);
    this.pressed = thing && { thing, start: event };
    this.point(nearest(this.painted, from));
    if (thing?.use !== "drag") return;
    this.drag = { thing, from, start: event };
    this.node.setPointerCapture(event.pointerId);
  }

  move(event) {
    if (isOnControl(event)) return this.point();
    const place = this.where(event);
    if (!this.drag) {
      const touched = nearest(this.touchable, place);
      this.node.style.cursor = { touch: "pointer", drag: "grab" }[touched?.use] ?? "";
      return this.point(nearest(this.painted, place));
    }
    const { thing, from, start } = this.drag;
    this.dragged ||= hasTravelled(start, event);
    if (!this.dragged) return;
    const [dx, dy] = [place.x - from.x, place.y - from.y];
    this.point();
    this.hold({ ...thing, at: thing.at.map((value, i) => value + (i % 2 ? dy : dx)) });
    this.report(thing, { to: [thing.x + dx, thing.y + dy], gesture: start.timeStamp });
  }

  release() {
    this.drag = undefined;
    if (!this.waiting) this.settle();
  }

  /** A click belongs to the thing on which it began, even if the pointer has slipped a little. */
  click(event) {
    if (isOnControl(event)) return;
    const byKeyboard = event.detail === 0;
    if (byKeyboard) return this.activate(event.target.thing, event);
    if (!this.pressed || this.dragged) return;
    const { thing, start } = this.pressed;
    const stayed = nearest(this.touchable, this.where(event))?.key === thing.key;
    if (stayed || !hasTravelled(start, event)) this.activate(thing, event);
  }

  /**
   * Send a click as a move. The second half of a double click is dropped, because it would take
   * the move back, or hit whatever the move has put in that place. `detail` counts the clicks
   * that follow each other within the system's double-click time.
   */
  activate(thing, event) {
    if (!thing?.clickable || event.detail > 1) return;
    this.hold(thing);
    this.report(thing, {});
  }

  /** The arrows move a thing that can be dragged. Elsewhere, up and down point at each in turn. */
  key(event) {
    const [by, thing] = [ARROWS[event.key], event.target.thing];
    if (event.key === "Enter" && event.repeat) return event.preventDefault(); // As a double click.
    if (by && event.target.matches("input")) return event.stopPropagation(); // A slider's own key.
    if (by && thing?.use === "drag") {
      this.hold(thing);
      this.report(thing, { by });
    } else if (by?.[1]) {
      const firsts = [...new Map(this.painted.map((each) => [each.key, each])).values()];
      const at = firsts.findIndex(({ key }) => key === this.pointed?.key);
      this.point(firsts.at((Math.max(at, by[1] > 0 ? 0 : -1) - by[1]) % firsts.length));
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
// Shows a film's frames, steps through them, and sends the reader's moves to the kernel. Words only
// ever enter the page as text. sources.py joins this script to the others.

const PLAY_MILLISECONDS = 1400;
const ASKED_AT_ONCE = 4; // Frames. More would keep the kernel from the reader's next move.

const PAGE = `
  <div class="task"><span class="goal"></span><b class="score"></b><b class="rival"></b></div>
  <div class="bar">
    <span class="actions"></span>
    <span class="steps">
      <button class="back">Back</button><button class="next">Next</button>
      <button class="play"></button>
      <input class="step" type="range" min="0" aria-label="step"><span class="count"></span>
    </span>
  </div>
  <div class="words" role="status"></div>
  <div class="stage" tabindex="0" role="group" aria-label="Picture">
    <img draggable="false" decoding="sync"><svg aria-hidden="true"><path class="lit"/><path class="held"/></svg>
    <div class="things"></div><div class="tip" role="tooltip" hidden></div>
  </div>
  <div class="caption"></div>`;

function render({ model, el }) {
  const root = make("div", { className: "diverse-player tex2jax_ignore mathjax_ignore" });
  root.innerHTML = PAGE;
  el.append(root);
  const part = (name) => root.querySelector(`.${name}`);
  const stage = new Stage(root, ({ key, panel }, how) => act({ key, panel, ...how }));
  let film, step, shown, timer, unsent, sent;
  let [frames, asked] = [[], new Set()];

  function keep(at, { image, layers, facts }) {
    const recorded = typeof image === "string"; // A kernel sends bytes.
    const url = recorded ? image : URL.createObjectURL(new Blob([image], { type: "image/jpeg" }));
    frames[at] = { url, layers, facts };
  }

  function load() {
    const stale = frames;
    [film, frames, asked] = [model.get("film"), [], new Set()];
    film.frames?.forEach((frame, at) => keep(at, frame));
    root.classList.toggle("blank", !film.frames);
    root.classList.toggle("activity", Boolean(film.actions));
    root.classList.toggle("still", film.sentences.length < 2);
    part("caption").textContent = film.description ?? "";
    part("goal").textContent = film.goal ?? "";
    part("step").max = film.sentences.length - 1;
    offer(film.actions ?? []);
    if (!film.frames) narrate(0);
    play(Boolean(film.playing));
    shown = film.step ?? 0; // If that frame has yet to come, the last film's picture stands for it.
    go(shown);
    stale.forEach(({ url }) => URL.revokeObjectURL(url));
    if (film.answered === sent || !film.answered) {
      const latest = unsent;
      [stage.waiting, unsent] = [false, undefined];
      if (latest) act(latest);
      else stage.settle();
    }
  }

  function offer(actions) {
    const old = [...part("actions").children];
    if (`${old.map((button) => button.textContent)}` !== `${actions.map(([label]) => label)}`) {
      const button = ([action]) => make("button", { textContent: action });
      part("actions").replaceChildren(...actions.map(button));
    }
    [...part("actions").children].forEach((button, i) => {
      button.ariaDisabled = !actions[i][1];
      button.onclick = () => act({ action: actions[i][0] });
    });
  }

  /** Send a move. Of a drag, only the latest place waits while the kernel answers the last. */
  function act(move) {
    if (move.gesture && stage.waiting) return void (unsent = move);
    if (unsent) model.send({ ...unsent, game: film.game });
    [stage.waiting, unsent, sent] = [true, undefined, `${Math.random()}`];
    play(false);
    model.send({ ...move, id: sent, game: film.game, number: film.number, step: shown });
  }

  function go(to) {
    const last = film.sentences.length - 1;
    step = Math.min(Math.max(to, 0), last);
    part("step").value = step;
    part("count").textContent = `${step} / ${last}`;
    part("back").ariaDisabled = step === 0;
    part("next").ariaDisabled = step === last;
    stage.node.ariaBusy = Boolean(film.frames) && !frames[step];
    if (frames[step]) {
      stage.show(film, frames[(shown = step)]);
      narrate(step);
    }
    ask();
  }

  /** Write a step's sentence and scores. */
  function narrate(at) {
    const { score, rival, reached, refused } = { ...film, ...film.scoreboards?.[at] };
    part("words").textContent = film.sentences[at];
    part("words").dataset.refused = Boolean(refused);
    part("score").textContent = score ?? "";
    part("rival").textContent = rival ?? "";
    part("task").dataset.reached = Boolean(reached);
    if (refused) stage.point(); // Or the tip would cover the reason.
  }

  function ask() {
    const missing = film.frames ? [...film.sentences.keys()].filter((at) => !frames[at]) : [];
    root.dataset.missing = missing.length;
    missing.sort((a, b) => Math.abs(a - step - 0.25) - Math.abs(b - step - 0.25));
    for (const at of missing) {
      if (asked.has(at) || (asked.size >= ASKED_AT_ONCE && at !== step)) continue;
      asked.add(at);
      model.send({ frame: at, number: film.number });
    }
  }

  function receive(frame, [image]) {
    if (frame.number !== film.number || frames[frame.step]) return;
    asked.delete(frame.step);
    keep(frame.step, { ...frame, image });
    if (frame.step === step) go(step);
    else ask();
  }

  function play(on) {
    clearInterval(timer);
    timer = on ? setInterval(advance, PLAY_MILLISECONDS) : undefined;
    Object.assign(part("play"), { textContent: on ? "❚❚" : "▶", ariaLabel: on ? "Pause" : "Play" });
  }

  function advance() {
    if (frames[step]) go(step + 1);
    if (step === film.sentences.length - 1) play(false);
  }

  function turn(to) {
    play(false);
    go(to);
  }

  part("back").onclick = () => turn(step - 1);
  part("next").onclick = () => turn(step + 1);
  part("step").oninput = ({ target }) => turn(Number(target.value));
  part("play").onclick = () => {
    play(!timer);
    if (timer && step === film.sentences.length - 1) go(0);
    else if (timer) advance();
  };
  root.onkeydown = (event) => {
    const by = ARROWS[event.key]?.[0];
    if (!by || event.target === part("step") || event.altKey || event.metaKey) return;
    event.preventDefault();
    turn(step + by);
  };
  /** Jupyter leaves a key to us if its target has this mark. It keeps those such as Ctrl+S. */
  function claim({ target, key, ctrlKey, metaKey, shiftKey }) {
    const ours = !(ctrlKey || metaKey || shiftKey || key === "Escape");
    if (root.contains(target)) target.toggleAttribute("data-lm-suppress-shortcuts", ours);
  }

  window.addEventListener("keydown", claim, true);
  model.on("change:film", load);
  model.on("msg:custom", receive);
  load();
  return () => {
    play(false);
    window.removeEventListener("keydown", claim, true);
    model.off("change:film", load);
    model.off("msg:custom", receive);
    frames.forEach(({ url }) => URL.revokeObjectURL(url));
  };
}

export default { render };
