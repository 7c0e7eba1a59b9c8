// Notices when a widget has lost its kernel. A kernel that is slow to answer may only be busy, so
// silence proves nothing. We go by what Jupyter knows of the widget's comm, its line to the kernel.

const LOOK_MILLISECONDS = 500; // Between looks at the page's own records, which cost no message.
const ASK_MILLISECONDS = 5000; // Between questions to the kernel, while the reader is at work.
const RECONNECT_MILLISECONDS = 5000; // Jupyter repairs a dropped connection in less than this.

// The ipywidgets to switch off. Text boxes stay, so that the reader can copy what they have typed.
const CONTROLS = ".widget-slider, .widget-dropdown, .widget-checkbox, .jupyter-button";

const STOPPED =
  "The kernel has stopped or restarted. Run this cell again, after the cells above it: " +
  "Run ▸ Run All Cells.";
const UNREACHABLE =
  "There is no connection to the kernel. Run this cell again once Jupyter is back. " +
  "On Binder, launch a new session.";

export class KernelWatch {
  /** `onChange()` is called when `loss` changes. That is a sentence, or "" while all is well. */
  constructor(model, root, onChange) {
    Object.assign(this, { root, onChange, loss: "", askedAt: -Infinity });
    this.manager = model.widget_manager;
    // Only the manager of JupyterLab and Notebook 7 has this field. Others tell us too little.
    if (this.manager?.restoredStatus === undefined) return;
    this.commId = model.get("comm_id");
    this.timer = setInterval(() => this.look(), LOOK_MILLISECONDS);
    this.listening = new AbortController();
    const options = { capture: true, signal: this.listening.signal };
    for (const kind of ["pointerdown", "keydown"]) {
      window.addEventListener(kind, (event) => this.askOnInput(event), options);
    }
  }

  /** The player together with the ipywidgets that stand around it. */
  get stepper() {
    return this.root.closest(".diverse-stepper") ?? this.root;
  }

  look() {
    if (!this.timer) return;
    const loss = this.diagnose();
    if (loss === this.loss) return;
    this.loss = loss;
    for (const control of this.stepper.querySelectorAll(CONTROLS)) {
      control.inert = Boolean(loss);
      control.ariaDisabled = loss ? true : null;
    }
    this.onChange();
  }

  diagnose() {
    const kernel = this.manager.kernel;
    if (this.disowned || !kernel?.hasComm(this.commId) || kernel.status === "dead") return STOPPED;
    if (kernel.connectionStatus === "connected") {
      this.unreachableSince = undefined;
      return "";
    }
    this.unreachableSince ??= performance.now();
    return performance.now() - this.unreachableSince > RECONNECT_MILLISECONDS ? UNREACHABLE : "";
  }

  /**
   * The page is not told of a restart from another tab, so ask the kernel whether it knows our
   * comm. We ask only when the reader acts, to let a server stop a kernel that is really idle.
   */
  async askOnInput({ target, timeStamp }) {
    if (!this.stepper.contains(target)) return;
    this.look();
    if (this.loss || timeStamp - this.askedAt < ASK_MILLISECONDS) return;
    this.askedAt = timeStamp;
    const question = this.manager.kernel.requestCommInfo({ target_name: "jupyter.widget" });
    const reply = await question.catch(() => undefined); // A restart cancels it; `look` sees that.
    if (reply?.content.status === "ok" && !(this.commId in reply.content.comms)) {
      this.disowned = true;
      this.look();
    }
  }

  stop() {
    clearInterval(this.timer);
    this.timer = undefined;
    this.listening?.abort();
  }
}
