// It never yields: the page cancels a job by ending the worker.
import { runJob, type Job } from './job.ts';

addEventListener('message', ({ data }: MessageEvent<Job>) => runJob(data, (result) => postMessage(result)));
