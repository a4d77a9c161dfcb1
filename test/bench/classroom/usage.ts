/** What the server takes of the machine, as `ps` tells it. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const ps = async (...options: string[]): Promise<string> =>
  // It fails when the server has gone, which the requests report.
  (await promisify(execFile)('ps', options).catch(() => ({ stdout: '' }))).stdout;

/** The processor time of a process so far, without its children. */
export const processorSeconds = async (pid: number): Promise<number> =>
  (await ps('-o', 'time=', '-p', String(pid))).split(':').reduce((total, part) => 60 * total + Number(part), 0);

/** Samples resident memory twice a second. The function that it returns stops that, and gives the peaks in MB. */
export function watchMemory(pid: number): () => { alone: number; withChildren: number } {
  const peak = { alone: 0, withChildren: 0 };
  const timer = setInterval(async () => {
    const rows = (await ps('-A', '-o', 'pid=,ppid=,rss='))
      .trim()
      .split('\n')
      .map((row) => row.trim().split(/\s+/).map(Number));
    const megabytes = (column: number): number =>
      rows.reduce((total, row) => total + (row[column] === pid ? row[2]! * 1024e-6 : 0), 0);
    peak.alone = Math.max(peak.alone, megabytes(0));
    peak.withChildren = Math.max(peak.withChildren, megabytes(0) + megabytes(1));
  }, 500).unref();
  return () => {
    clearInterval(timer);
    return peak;
  };
}
