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
