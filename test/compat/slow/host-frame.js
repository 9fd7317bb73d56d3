// Runs in the browser. It shows a host page in an iframe, which is that page's window, and reports
// where the tag and its parts are in each frame that is painted.

/** Resolves just after the next frame has been laid out and painted. */
const painted = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    }),
  );

const hostFrames = new Map();

export async function frameFor(build) {
  if (!hostFrames.has(build)) {
    const iframe = Object.assign(document.createElement('iframe'), { src: build });
    iframe.style = 'position: fixed; top: 0; left: 0; border: 0';
    await new Promise((resolve) => (document.body.appendChild(iframe).onload = resolve));
    hostFrames.set(build, new HostFrame(iframe));
  }
  return hostFrames.get(build);
}

class HostFrame {
  errors = [];

  constructor(iframe) {
    this.iframe = iframe;
    this.document = iframe.contentDocument;
    iframe.contentWindow.addEventListener('error', ({ message }) => this.errors.push(message));
    // Whether a scroll bar shows can depend on the browser's earlier layouts, and not only on the page.
    this.document.head.innerHTML = `<style>
      @property --width { syntax: '<length>'; inherits: true; initial-value: 0 }
      @property --height { syntax: '<length>'; inherits: true; initial-value: 0 }
      @property --pane { syntax: '<length>'; inherits: true; initial-value: 0 }
      * { scrollbar-width: none }</style><style></style>`;
    this.sheet = this.document.head.lastChild.sheet;
    this.sheet.insertRule('body {}');
  }

  get tag() {
    return this.document.querySelector('tic-tac-toe');
  }

  /** The change is made in the style sheet, so that the tag cannot notice it by a changed attribute. */
  set({ window: [width, height], margin, own, ...sizes }) {
    Object.assign(this.iframe, { width, height });
    const { style } = this.sheet.cssRules[0];
    style.margin = `${margin}px`;
    for (const [name, px] of Object.entries(sizes)) style.setProperty(`--${name}`, `${px}px`);
    const { tag } = this;
    if (!tag || own === tag.own) return;
    tag.plain ??= tag.style.cssText;
    tag.style = `${tag.plain} ${(tag.own = own) ?? ''}`;
  }

  async mount(html, state, before) {
    this.document.body.replaceChildren();
    this.set(state);
    await painted();
    this.document.body.innerHTML = html;
    this.document.querySelector('dialog')?.showModal();
    this.document.activeElement.blur();
    this.set(state);
    before?.();
    return this.frames();
  }

  async change(from, to, isAnimated) {
    const keys = (state) =>
      Object.fromEntries(['width', 'height', 'pane'].map((key) => [`--${key}`, `${state[key]}px`]));
    this.set(to);
    if (isAnimated) await this.animate([keys(from), keys(to)]);
    return this.frames();
  }

  async visit(kind, html, state) {
    const { tag } = this;
    const box = this.document.body.lastElementChild;
    if (kind === 'scaled') {
      await this.mount(html, state, () => (this.document.body.style.scale = '0.1'));
      this.document.body.style.scale = '';
      await this.animate([{ scale: 0.1 }, { scale: 1 }]);
    } else if (kind === 'moved') {
      const place = new Comment();
      tag.replaceWith(place);
      const elsewhere = this.document.body.appendChild(this.document.createElement('div'));
      elsewhere.style = 'display: flex; flex-flow: column; width: 250px; height: 100px';
      elsewhere.append(tag);
      await this.frames();
      place.replaceWith(tag);
      elsewhere.remove();
    } else {
      const closing = (kind === 'reopened' && this.document.querySelector('details')) || null;
      const show = (isShown) => (closing ? (closing.open = isShown) : (box.hidden = !isShown));
      show(false);
      await this.change(state, { ...state, width: 300, height: 250, pane: 900 });
      await this.change(state, state);
      show(true);
    }
    return this.frames();
  }

  /** Steps through an animation, so that it has the same frames on any machine. */
  async animate(keyframes) {
    const animation = this.document.body.animate(keyframes, 4);
    animation.pause();
    for (const time of [0, 1, 2, 3]) {
      animation.currentTime = time;
      await painted();
    }
    animation.cancel();
  }

  /** Keeps the window as tall as its content. Gives the last frames, once it rests or time is up. */
  async follow() {
    const heights = [];
    while (heights.length < 120 && (heights.length < 6 || new Set(heights.slice(-6)).size > 1)) {
      heights.push((this.iframe.height = this.document.documentElement.offsetHeight));
      await painted();
    }
    return { ...(await this.frames()), isRestless: heights.length === 120 };
  }

  async frames() {
    const seen = [];
    for (let frame = 0; frame < 3; frame++) seen.push(await painted().then(() => this.measure()));
    return {
      first: seen[0],
      last: seen[2],
      isRestless: String(seen[1].all) !== String(seen[2].all),
    };
  }

  /** In pixels from the tag's corner. `spill` is how far any part is outside the tag. */
  measure() {
    const outer = this.tag.getBoundingClientRect();
    const root = this.tag.shadowRoot;
    const parts = [...root.querySelectorAll('[part=board], [part=score], [part=status], button')]
      .map((part) => part.getBoundingClientRect())
      .filter(({ width }) => width > 0)
      .map(({ x, y, width, height }) => [x - outer.x, y - outer.y, width, height]);
    const spills = parts.flatMap(([x, y, w, h]) => [
      -x,
      -y,
      x + w - outer.width,
      y + h - outer.height,
    ]);
    const board = root.querySelector('[part=board]').getBoundingClientRect();
    const ruling = root.querySelector('.ruling');
    const line = ruling ? parseFloat(getComputedStyle(ruling).strokeWidth) : 0;
    return {
      width: Math.round(outer.width),
      height: Math.round(outer.height),
      board: Math.round(board.width),
      longerSide: Math.max(board.width, board.height),
      spill: Math.round(Math.max(0, ...spills)),
      all: [outer.width, outer.height, 10 * line, ...parts.flat()].map(Math.round),
    };
  }
}

/** The page as it is first drawn, in each state that its change takes it through, and drawn anew there. */
export async function run(build, { html, state, change }) {
  const stage = await frameFor(build);
  const seen = { start: await stage.mount(html, state) };
  if (change?.to) {
    const changed = { ...state, ...change.to };
    seen.changed = await stage.change(state, changed, change.isAnimated);
    seen.back = await stage.change(changed, state, change.isAnimated);
    seen.anew = await stage.mount(html, changed);
  } else if (change) {
    seen.back = await stage.visit(change.visit, html, state);
  }
  stage.document.body.replaceChildren();
  return { ...seen, errors: stage.errors.splice(0) };
}

export async function runFollowing(build, { html, state }) {
  const stage = await frameFor(build);
  const tall = await stage.mount(html, { ...state, window: [state.window[0], 2000] });
  await stage.mount(html, state);
  const rest = await stage.follow();
  stage.document.body.replaceChildren();
  return { ...rest, unlimited: tall.last, errors: stage.errors.splice(0) };
}
