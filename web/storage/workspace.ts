import { asSnapshot, decodeLink, type Snapshot } from "../../bindings/links/index.js";
import { messageOf } from "../engine/protocol.js";
import { Drafts } from "./drafts.js";
import { Shelf } from "./shelf.js";

export type Opening = {
  snapshot?: Snapshot;
  from: "link" | "draft" | "nothing";
  /** Why the address's link could not be opened, for the user. */
  problem?: string;
};

/** Writing more than this at every keystroke would make typing lag. */
const SAVE_AT_ONCE_CHARACTERS = 100_000;
const SAVE_DELAY_MS = 500;

const textOf = ({ source, bindings, files }: Snapshot) => JSON.stringify([source, bindings, files]);

/** The playground's memory: the link in its address, and its drafts. */
export class Workspace {
  readonly drafts = new Drafts(new Shelf(() => localStorage), new Shelf(() => sessionStorage));
  /** Called once, when an edit could not be saved. */
  onUnsaved: (message: string) => void = () => {};
  /** What was last opened or kept. */
  #last: Snapshot | undefined;
  #unsaved: Snapshot | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #warned = false;
  #addressIsLink = false;

  constructor() {
    addEventListener("pagehide", () => this.#flush());
    document.addEventListener("visibilitychange", () => this.#flush());
  }

  /** What to show first: the address's link, else a draft. */
  async open(): Promise<Opening> {
    const draft = this.drafts.restore();
    const link = await this.#readAddress(draft);
    if (link.snapshot) return link;
    return draft ? { ...link, snapshot: draft, from: "draft" } : link;
  }

  /** Tells of each link, good or bad, that is put in the address of the open page. */
  onLink(listener: (opening: Opening) => void): void {
    addEventListener("hashchange", async () => {
      const link = await this.#readAddress(this.#last);
      if (link.snapshot || link.problem) listener(link);
    });
  }

  /** Call on every change. Merely looking at a link or an example makes no draft; editing it does. */
  keep(shown: Snapshot): void {
    // A draft has no step, so that scrubbing writes nothing.
    const snapshot = asSnapshot({ ...shown, step: undefined }) ?? shown;
    const last = this.#last;
    this.#last = snapshot;
    const text = JSON.stringify(snapshot);
    if (!last || text === JSON.stringify(last)) return;
    if (!this.drafts.started && !this.#unsaved && textOf(snapshot) === textOf(last)) return;
    this.#forgetLink();
    this.#unsaved = snapshot;
    if (text.length < SAVE_AT_ONCE_CHARACTERS) this.#flush();
    else this.#timer ??= setTimeout(() => this.#flush(), SAVE_DELAY_MS);
  }

  /** Call before showing another program, so that it does not replace the current draft. */
  branch(): void {
    this.#leaveDraft();
    this.#forgetLink();
  }

  /** Puts a shared link in the address, until the next edit. */
  show(fragment: string): void {
    history.replaceState(history.state, "", `#${fragment}`);
    this.#addressIsLink = true;
  }

  async #readAddress(current: Snapshot | undefined): Promise<Opening> {
    try {
      const snapshot = await decodeLink(location.hash);
      this.#addressIsLink = snapshot !== undefined;
      if (!snapshot) return { from: "nothing" };
      if (!current || textOf(current) !== textOf(snapshot)) this.#leaveDraft();
      this.#last = undefined;
      return { snapshot, from: "link" };
    } catch (error) {
      this.#addressIsLink = true;
      return { from: "nothing", problem: messageOf(error) };
    }
  }

  #leaveDraft(): void {
    this.#flush();
    this.drafts.branch();
    this.#last = undefined;
  }

  /** Left in the address, the link would win over the edit at the next reload. */
  #forgetLink(): void {
    if (this.#addressIsLink) history.replaceState(history.state, "", location.pathname + location.search);
    this.#addressIsLink = false;
  }

  #flush(): void {
    clearTimeout(this.#timer);
    const snapshot = this.#unsaved;
    this.#timer = this.#unsaved = undefined;
    if (!snapshot || this.drafts.save(snapshot) || this.#warned) return;
    this.#warned = true;
    this.onUnsaved(
      "This browser's storage is blocked or full, so your draft is not kept. Save a file or copy a link.",
    );
  }
}
