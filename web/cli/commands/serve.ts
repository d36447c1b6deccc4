import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Command } from 'commander';
import sirv from 'sirv';
import { Refusal } from '../../lib/refusal.ts';
import { wholeNumber } from '../arguments.ts';
import { packsFolder, SITE_FOLDER } from '../paths.ts';

export const DEFAULT_PORT = 4173;
const PORTS_TO_TRY = 20;

/** Packs come from their own folder, so that a new one shows without a rebuild. */
function siteServer(): Server {
  const site = sirv(SITE_FOLDER, { dev: true });
  const packs = sirv(packsFolder(), { dev: true });
  return createServer((request, response) => {
    const packFile = /^\/packs(\/.*)/.exec(request.url ?? '')?.[1];
    request.url = packFile ?? request.url;
    (packFile ? packs : site)(request, response);
  });
}

async function serve({ port }: { port?: number }): Promise<void> {
  if (!existsSync(join(SITE_FOLDER, 'index.html')))
    throw new Refusal('The page is not built. Run "npm run build" first.');
  const server = siteServer();
  for (let candidate = port ?? DEFAULT_PORT; !server.listening; candidate++) {
    try {
      await once(server.listen(candidate, '127.0.0.1'), 'listening');
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EADDRINUSE' && port === undefined && candidate < DEFAULT_PORT + PORTS_TO_TRY) continue;
      throw new Refusal(
        `Port ${candidate} ${code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`}. Choose another with --port.`,
      );
    }
  }
  console.log(
    `Hearthcast is at http://localhost:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
  );
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the built page, to this computer only')
    .option(
      '--port <n>',
      `0 takes any free port (default: ${DEFAULT_PORT}, or the next that is free)`,
      wholeNumber(0, 65_535),
    )
    .action(serve);
}
