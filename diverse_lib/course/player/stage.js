// The picture: its image, the light on a thing, and the reader's clicks and drags.
/* global make, ARROWS, hasTravelled, thingsOf, outline, nearest, ButtonControl, SliderControl */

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
