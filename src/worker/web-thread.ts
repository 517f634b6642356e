/**
 * Web Workers as threads. A worker that is killed fires no event, so each holds a Web Lock for as long as it lives,
 * and its owner hears of its death by being granted that lock.
 */
import type { Listener, Thread } from "./thread";

type Envelope<Reply> = { readonly reply: Reply } | { readonly lock: string };

export function webThread<Request, Reply>(worker: Worker, listener: Listener<Reply>): Thread<Request> {
  let ended = false;
  const end = (): void => {
    ended = true;
    worker.terminate();
  };
  const die = (reason: string): void => {
    if (ended) return;
    end();
    listener.onDeath(reason);
  };
  worker.onmessage = ({ data }: MessageEvent<Envelope<Reply>>) => {
    if (ended) return;
    if ("reply" in data) listener.onReply(data.reply);
    else navigator.locks.request(data.lock, () => die("it was ended")).catch(() => {});
  };
  worker.onmessageerror = () => die("a message was lost");
  worker.onerror = (event) => {
    event.preventDefault();
    die(event.message || "it could not be loaded");
  };
  return { post: (request) => worker.postMessage(request), end };
}

/** The worker's side. `serve` is given the way to reply, and returns what hears the requests. */
export function serveInWorker<Request, Reply>(
  serve: (reply: (reply: Reply) => void) => (request: Request) => void,
): void {
  const send = (envelope: Envelope<Reply>): void => self.postMessage(envelope);
  const hear = serve((reply) => send({ reply }));
  self.onmessage = ({ data }: MessageEvent<Request>) => hear(data);
  // As an error it reaches the owner, which starts a new worker.
  self.onunhandledrejection = ({ reason }) => self.reportError(reason);

  // Without locks (plain HTTP, or blocked storage), only the deaths that fire an error are heard.
  const lock = `streetguard-thread-${Math.random()}`;
  const holdForLife = (): Promise<never> => new Promise(() => send({ lock }));
  navigator.locks?.request(lock, holdForLife).catch(() => {});
}
