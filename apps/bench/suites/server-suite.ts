import { strictEqual } from 'node:assert';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { interleave, type Measurement, medians, repeat } from '../runner/measurement.ts';

const OUTPUT = 'tmp/bench/server';
const PAGE = '/en/products';
const REQUESTS = 20;
const AT_ONCE = 4;

interface Server {
  get(): Promise<string>;
  stop(): void;
}

async function startServer(env: Record<string, string>): Promise<Server> {
  const child = spawn(process.execPath, [`${OUTPUT}/server/server.mjs`], {
    env: { ...process.env, ...env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const origin = /http:\S+/.exec(String(await once(child.stdout, 'data')))?.[0];
  return {
    async get() {
      const response = await fetch(`${origin}${PAGE}`, { redirect: 'manual' });
      strictEqual(response.status, 200);
      return response.text();
    },
    stop: () => child.kill(),
  };
}

function bodyText(html: string): string {
  return html
    .slice(html.indexOf('<body'))
    .replace(/<script.*?<\/script>|<[^>]*>/gs, '')
    .replace(/\s+/g, ' ');
}

async function requestsPerSecond(server: Server): Promise<number> {
  const start = performance.now();
  const visitor = async (): Promise<void> => {
    for (let i = 0; i < REQUESTS / AT_ONCE; i++) await server.get();
  };
  await Promise.all(Array.from({ length: AT_ONCE }, visitor));
  return (REQUESTS * 1000) / (performance.now() - start);
}

/** One pair of new servers, warmed up and then measured in turns. */
async function measure(): Promise<Record<'translated' | 'fixed text', number>> {
  const servers = {
    translated: await startServer({}),
    'fixed text': await startServer({ FIXED_TEXT: '1' }),
  };
  try {
    const values = await interleave(
      ['translated', 'fixed text'] as const,
      { rounds: 45, warmUp: 25 },
      async (name, round) => {
        if (!round) await servers[name].get();
        return requestsPerSecond(servers[name]);
      },
    );
    strictEqual(
      bodyText(await servers['fixed text'].get()),
      bodyText(await servers.translated.get()),
    );
    return values;
  } finally {
    for (const server of Object.values(servers)) server.stop();
  }
}

/** A page of the showcase's production server, against the same with fixed text. */
export async function serverSuite(): Promise<Measurement[]> {
  const overrides = [
    '--server=apps/bench/server/main.server.ts',
    '--tsConfig=apps/bench/server/tsconfig.json',
    `--outputPath=${OUTPUT}`,
  ];
  execFileSync('nx', ['run', 'showcase:build', ...overrides], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
  const values = medians(await repeat(5, measure));
  const target = {
    name: 'fixed text / translated',
    value: values['fixed text'] / values.translated,
    atMost: 1 / 0.9,
  };
  return [{ name: 'Server rendering', unit: 'requests a second', values, targets: [target] }];
}
