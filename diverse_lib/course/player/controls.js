// The real buttons and sliders that stand in a picture. drawing/controls.py describes them.
/* global make, hasTravelled */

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
    this.input.onpointerup = () => this.lift();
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
    this.drag = { start: event, onKnob, offset, moving: false };
    this.input.setPointerCapture(event.pointerId);
    // A finger may be about to scroll the page, so its tap counts only when it is lifted.
    if (!onKnob && event.pointerType !== "touch") this.slideTo(this.valueAt(event.clientX));
  }

  follow(event) {
    if (!this.drag) return;
    const { start } = this.drag;
    this.drag.moving ||= hasTravelled(start, { clientX: event.clientX, clientY: start.clientY });
    if (this.drag.moving) this.slideTo(this.valueAt(event.clientX - this.drag.offset));
  }

  lift() {
    if (!this.drag || this.drag.onKnob || this.drag.moving) return;
    this.slideTo(this.valueAt(this.drag.start.clientX));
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
