import type { Reply, Request } from "./messages.ts";

/** Where a worker's module is. */
export interface WorkerSource {
  /** For Node: a specifier such as `"#worker"`, resolved as if the module at the URL `from` imported it. */
  readonly node: { readonly specifier: string; readonly from: string };
  /**
   * For browsers. Bundlers find a worker only where they see, word for word,
   * `new Worker(new URL("./worker.js", import.meta.url), { type: "module" })`. The path starts at the built file.
   */
  readonly browser: () => Worker;
}

/** A running worker. */
export interface Connection {
  send(request: Request, transfer?: ArrayBuffer[]): void;
  /** Whether the worker keeps Node's process alive. */
  hold(held: boolean): void;
  close(): void;
}

interface Listener {
  onReply(reply: Reply): void;
  onCrash(error: Error): void;
}

// Node's modules are asked for rather than imported, so a bundler has nothing to resolve or to stub.
const inNode = (): boolean => typeof globalThis.process?.getBuiltinModule === "function";

export function connect(source: WorkerSource, listener: Listener): Connection {
  return inNode() ? connectInNode(source.node, listener) : connectInBrowser(source.browser(), listener);
}

function connectInNode({ specifier, from }: WorkerSource["node"], listener: Listener): Connection {
  const path = process.getBuiltinModule("node:module").createRequire(from).resolve(specifier);
  const threads = process.getBuiltinModule("node:worker_threads");
  // The parent's flags describe its own entry point: a worker that inherits --input-type cannot start.
  const worker = new threads.Worker(path, { execArgv: [] });
  worker.on("message", listener.onReply);
  worker.on("messageerror", listener.onCrash);
  worker.on("error", listener.onCrash);
  worker.on("exit", (status) => listener.onCrash(new Error(`The worker exited with status ${status}.`)));
  return {
    send: (request, transfer) => worker.postMessage(request, transfer),
    hold: (held) => (held ? worker.ref() : worker.unref()),
    close: () => void worker.terminate(),
  };
}

function connectInBrowser(worker: Worker, listener: Listener): Connection {
  worker.onmessage = ({ data }) => listener.onReply(data);
  worker.onmessageerror = () => listener.onCrash(new Error("The worker's reply could not be read."));
  worker.onerror = ({ message }) => listener.onCrash(new Error(message || "The worker could not be loaded."));
  return {
    send: (request, transfer = []) => worker.postMessage(request, transfer),
    hold: () => {},
    close: () => worker.terminate(),
  };
}

/** Inside a worker: listens to the thread that started it, and returns the way to reply. */
export function listen(onRequest: (request: Request) => void): (reply: Reply) => void {
  if (!inNode()) {
    globalThis.addEventListener("message", ({ data }) => onRequest(data));
    return (reply) => globalThis.postMessage(reply);
  }
  const port = process.getBuiltinModule("node:worker_threads").parentPort;
  if (port === null)
    throw new Error("serve() was called outside a worker. Import a worker's module with `import type`.");
  port.on("message", onRequest);
  return (reply) => port.postMessage(reply);
}
