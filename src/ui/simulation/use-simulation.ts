import { useEffect, useRef, useState } from 'preact/hooks';
import type { Simulated } from '../../core/solver/monte-carlo.ts';
import type { Job } from './job.ts';

interface SimulationState {
  status: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  /** From 0 to 1. */
  progress: number;
  /** The latest report, which a cancelled run keeps. */
  result?: Simulated;
}

export interface SimulationControls extends SimulationState {
  /** Starts a job, in place of any that is running. */
  run: (job: Job) => void;
  cancel: () => void;
  /** Stops, and forgets the result: for when the chain has changed. */
  reset: () => void;
}

const IDLE: SimulationState = { status: 'idle', progress: 0 };

/** A simulation in a worker, whose script is fetched only at the first run. */
export function useSimulation(): SimulationControls {
  const [state, setState] = useState(IDLE);
  const current = useRef<Worker>();

  function stop(): void {
    current.current?.terminate();
    current.current = undefined;
  }
  function end(status: 'cancelled' | 'failed'): void {
    stop();
    setState((last) => (last.status === 'running' ? { ...last, status } : last));
  }
  function run(job: Job): void {
    stop();
    setState({ status: 'running', progress: 0 });
    try {
      const worker = (current.current = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
      worker.onerror = () => worker === current.current && end('failed');
      worker.onmessage = ({ data: result }: MessageEvent<Simulated>) => {
        if (worker !== current.current) return;
        const done = result.count === job.count;
        if (done) stop();
        setState({ status: done ? 'done' : 'running', progress: result.count / job.count, result });
      };
      worker.postMessage(job);
    } catch {
      // Some hosts, such as a sandboxed frame, allow no worker.
      end('failed');
    }
  }
  function reset(): void {
    stop();
    setState(IDLE);
  }

  useEffect(() => stop, []);
  return { ...state, run, cancel: () => end('cancelled'), reset };
}
