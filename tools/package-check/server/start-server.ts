import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

export interface Server extends Disposable {
  readonly origin: string;
  /** The paths that it has been asked for, by visitors and by itself. */
  requests(): Promise<string[]>;
}

/** Edits the `server.ts` of `ng new`: it listens on loopback at a free port, and notes its requests. */
export function instrument(code: string): string {
  const notes = `const app = express();
const asked: string[] = [];
app.get('/asked', (req, res) => void res.json(asked.splice(0)));
app.use((req, res, next) => (asked.push(req.url) > 200 ? process.exit(1) : next()));`;
  const listen = `const server = app.listen(0, '127.0.0.1', (error) => {
    console.log((server.address() as { port: number }).port);`;
  return code.replace('const app = express();', notes).replace(/app\.listen\(.*/, listen);
}

export async function startServer(app: string): Promise<Server> {
  const child = spawn(process.execPath, ['dist/shop/server/server.mjs'], {
    cwd: app,
    env: { ...process.env, NG_ALLOWED_HOSTS: '127.0.0.1' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const lines = createInterface(child.stdout);
  const [port] = await once(lines, 'line', { signal: AbortSignal.timeout(120_000) });
  const origin = `http://127.0.0.1:${port}`;
  return {
    origin,
    requests: async () => (await fetch(`${origin}/asked`)).json() as Promise<string[]>,
    [Symbol.dispose]: () => void child.kill(),
  };
}
