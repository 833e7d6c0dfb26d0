import { InputError } from "@spca/model";
import { Redis, type RedisOptions } from "ioredis";

const CONNECT_SECONDS = 4;
const LONGEST_PAUSE_MILLISECONDS = 1000;

/** A connection, and ways to speak of it that show no password. */
export interface Server {
  readonly client: Redis;
  readonly address: string;
  readonly explain: (error: unknown) => string;
}

/** The URL is never quoted, as it may hold a password. One with a bare / or # in it would be read as a host. */
function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const valid = url?.hostname && /^rediss?:$/.test(url.protocol) && /^\/?\d*$/.test(url.pathname);
  if (!url || !valid || url.search || url.hash || /%(?![0-9a-f]{2})/i.test(text))
    throw new InputError(
      "The Redis URL is not valid. Give redis://[user:password@]host[:port][/database], or rediss:// for TLS, with any special characters percent-encoded.",
    );
  return url;
}

export function checkQueueName(name = "spca"): string {
  if (!/^[\w.-]+$/.test(name))
    throw new InputError(`A queue cannot be called "${name}". Use letters, digits, ".", "_" and "-".`);
  return name;
}

/** Connects within seconds or fails. A connection that is lost later is tried again without end. */
export async function connect(
  text: string,
  options: Pick<RedisOptions, "maxRetriesPerRequest" | "commandTimeout">,
): Promise<Server> {
  const url = parseUrl(text);
  const port = Number(url.port || 6379);
  const address = `${url.hostname}:${port}`;
  const password = decodeURIComponent(url.password) || process.env.SPCA_REDIS_PASSWORD;
  const explain = (error: unknown): string => {
    const { message, code = "unknown error" } = error as NodeJS.ErrnoException;
    const reason = (message || code).replace(/\.$/, "");
    return password ? reason.replaceAll(password, "***") : reason;
  };
  const client = new Redis({
    ...options,
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port,
    db: Number(url.pathname.slice(1)),
    username: decodeURIComponent(url.username) || undefined,
    password,
    tls: url.protocol === "rediss:" ? {} : undefined,
    lazyConnect: true,
    retryStrategy: (attempt) => Math.min(100 * attempt, LONGEST_PAUSE_MILLISECONDS),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, 1000 * CONNECT_SECONDS, new Error(`no answer in ${CONNECT_SECONDS} s`));
      // The listener stays: later errors reach the commands that they fail, and must not be printed raw.
      client.on("error", reject);
      client
        .connect()
        .then(() => client.ping())
        .then(resolve, reject);
    });
  } catch (error) {
    client.disconnect();
    throw new InputError(
      `Cannot use Redis at ${address}: ${explain(error)}. Check that it runs, and the URL's host, port and password.`,
    );
  } finally {
    clearTimeout(timer);
  }
  return { client, address, explain };
}
