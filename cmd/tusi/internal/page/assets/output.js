// The part of a tab that shows a reply: its status, any problem or notes, the write-up and the downloads.

import { Asker } from "./ask.js";
import { element, saveFile, showWriteUp } from "./dom.js";
import { linkTo } from "./state.js";

// A message may start with a variable, so it gets words in front and no capital.
export function problemElements(lead, { message, caret }) {
  return [element("p", {}, element("b", {}, lead), " ", message), ...(caret ? [element("pre", { ariaHidden: true }, caret)] : [])];
}

export class Output {
  root = document.getElementById("output").content.firstElementChild.cloneNode(true);
  #asker;
  #downloader;
  #fields; // that the reply is to
  #reply = {};
  #slow;
  #goTo;

  // goTo puts the cursor at the line and column of a note.
  constructor(panel, goTo) {
    this.#asker = new Asker(panel.id);
    this.#downloader = new Asker(panel.id);
    this.#goTo = goTo;
    this.root.append(...panel.querySelectorAll(".welcome"));
    panel.append(this.root);
    this.#part("stop").addEventListener("click", () => this.#stop());
    panel.addEventListener("keydown", event => event.key === "Escape" && this.#stop());
    for (const button of this.root.querySelectorAll("[data-format]")) {
      button.addEventListener("click", () => this.#download(button.dataset.format));
    }
  }

  #part(name) {
    return this.root.querySelector("." + name);
  }

  get busy() {
    return this.#asker.busy;
  }

  // ask shows the reply to some fields, and returns it unless the question was dropped.
  async ask(fields) {
    this.#downloader.drop();
    this.#waiting(true);
    const reply = await this.#asker.ask({ fields });
    if (reply) {
      this.#fields = fields;
      this.show(reply);
    }
    return reply;
  }

  show(reply) {
    this.#asker.drop();
    this.#waiting(false);
    this.root.classList.remove("stale");
    this.#say(reply.status);
    this.#part("downloads").hidden = !reply.downloads;
    this.root.querySelectorAll("[data-format]").forEach(button => button.hidden = !reply.downloads?.includes(button.dataset.format));
    this.#part("next").replaceChildren(...(reply.next ? [linkTo(reply.next)] : []));
    this.complain(reply.problem);
    this.#list(reply.notes ?? []);
    this.#reply = reply;
    showWriteUp(this.#part("writeup"), reply.html);
  }

  complain(problem) {
    this.#part("problem").replaceChildren(...(problem ? problemElements("Error:", problem) : []));
  }

  // outdate says that the reply is no longer to what is typed. Its verdict must not be taken for that of the new text.
  outdate(words) {
    this.#asker.drop();
    this.#downloader.drop();
    this.#waiting(false);
    this.root.classList.add("stale");
    this.#say(this.#part("writeup").hasChildNodes() ? { tone: "muted", words } : undefined);
    this.complain();
  }

  #say(status) {
    const place = this.#part("status");
    place.className = "status " + (status?.tone ?? "");
    place.textContent = status?.words ?? "";
  }

  // waiting shows that work goes on, once that is long enough to notice.
  #waiting(isWaiting) {
    clearTimeout(this.#slow);
    this.root.ariaBusy = isWaiting;
    this.#part("stop").hidden = true;
    if (isWaiting) {
      this.#slow = setTimeout(() => {
        this.root.classList.toggle("stale", this.busy);
        this.#say({ tone: "muted", words: "Working…" });
        this.#part("stop").hidden = false;
      }, 300);
    }
  }

  #stop() {
    if (this.busy) {
      this.show({ status: { tone: "muted", words: "Stopped" } });
    } else if (this.#downloader.busy) {
      this.#downloader.drop();
      this.show(this.#reply);
    }
  }

  #list(notes) {
    this.#part("notes").replaceChildren(...notes.map(({ tone, line, column, message }) => {
      if (!line) return element("li", { className: tone }, message);
      const place = element("button", { className: "quiet" }, `Line ${line}`);
      place.addEventListener("click", () => this.#goTo(line, column));
      return element("li", { className: tone }, place, " ", message);
    }));
  }

  async #download(format) {
    if (this.busy || this.root.classList.contains("stale")) return;
    this.#waiting(true);
    const reply = await this.#downloader.ask({ fields: this.#fields, format });
    if (!reply) return;
    this.#waiting(false);
    this.#say(this.#reply.status);
    this.complain(reply.file ? undefined : reply.problem ?? { message: reply.status.words });
    this.#list([...this.#reply.notes ?? [], ...reply.notes ?? []]);
    if (reply.file) saveFile(reply.file.name, reply.file.text);
  }
}
