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
