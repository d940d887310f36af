// An Asker puts questions to the server, one at a time. A new one drops the last, which stops its work.
export class Asker {
  #path;
  #pending;

  constructor(task) {
    this.#path = "api/" + task;
  }

  get busy() {
    return this.#pending !== undefined;
  }

  drop() {
    this.#pending?.abort();
    this.#pending = undefined;
  }

  // ask returns the reply to a question or a file, or null if it was dropped.
  async ask(question) {
    this.drop();
    const { signal } = this.#pending = new AbortController();
    let reply;
    try {
      const response = await fetch(this.#path, { method: "POST", signal, body: question instanceof Blob ? question : JSON.stringify(question) });
      reply = await response.json();
    } catch {
      reply = { problem: { message: "the server does not answer. Is tusi serve still running? What you typed is kept here" } };
    }
    if (signal.aborted) return null;
    this.#pending = undefined;
    return reply;
  }
}
