// The simulation worker. It never yields, so the page cancels a job by terminating it.
import { runJob, type Job } from './job.ts';

addEventListener('message', ({ data }: MessageEvent<Job>) => runJob(data, (result) => postMessage(result)));
