import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { LOOPBACK } from './settings.ts';
import { StartError } from '../../classroom/api/database/storage.ts';

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'is already in use',
  EACCES: 'needs privileges that this user does not have',
};

/** How many connections may wait to be accepted. A whole year group may open one in the same second. */
const BACKLOG = 4096;

/** Starts an HTTP server, on the loopback address unless told otherwise, or says why it cannot. */
export async function listen(port: number, handler?: RequestListener, host: string = LOOPBACK): Promise<Server> {
  // A connection is kept for longer than a proxy keeps it, or the proxy would write to one that is closing.
  const server = createServer({ requestTimeout: 60_000, keepAliveTimeout: 125_000 }, handler);
  server.listen({ port, host, backlog: BACKLOG });
  try {
    await once(server, 'listening');
    return server;
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (CAUSES[code]) throw new StartError(`Port ${port} ${CAUSES[code]}. Set PORT to another number.`);
    throw new StartError(`Cannot listen on "${host}" (${code}). It must be an address of this machine.`);
  }
}
