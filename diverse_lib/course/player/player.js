// Shows a film's frames, steps through them, and sends the reader's moves to the kernel. Words only
// ever enter the page as text. sources.py joins this script to the others.
/* global make, ARROWS, Stage, KernelWatch */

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
  const kernel = new KernelWatch(model, root, showLoss);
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

  /** Without a kernel, a film stays usable only if it takes no moves and has all its frames. */
  function isDead() {
    if (!kernel.loss) return false;
    return Boolean(film.actions) || film.sentences.some((_, at) => !frames[at]);
  }

  /** The kernel is lost or, after a dropped connection, back. No earlier answer will come now. */
  function showLoss() {
    root.classList.toggle("lost", Boolean(kernel.loss));
    const dead = isDead();
    part("bar").inert = part("stage").inert = dead;
    for (const control of root.querySelectorAll("button, input")) control.disabled = dead;
    [stage.waiting, unsent, asked] = [false, undefined, new Set()];
    stage.release();
    stage.point();
    play(false);
    go(step);
    narrate(shown);
  }

  function send(message) {
    if (!kernel.loss) model.send(message);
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
    if (unsent) send({ ...unsent, game: film.game });
    [stage.waiting, unsent, sent] = [true, undefined, `${Math.random()}`];
    play(false);
    send({ ...move, id: sent, game: film.game, number: film.number, step: shown });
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
    const sentences = [kernel.loss, isDead() ? "" : film.sentences[at]];
    part("words").textContent = sentences.filter(Boolean).join(" ");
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
      send({ frame: at, number: film.number });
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
    kernel.stop();
    play(false);
    window.removeEventListener("keydown", claim, true);
    model.off("change:film", load);
    model.off("msg:custom", receive);
    frames.forEach(({ url }) => URL.revokeObjectURL(url));
  };
}

export default { render };
