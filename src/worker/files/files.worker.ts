import { messageOf } from "../../common/refusal";
import type { JobMessage, JobRequest } from "./client";
import { doJob } from "./jobs";

function post(message: JobMessage): void {
  postMessage(message);
}

addEventListener("message", ({ data: { name, input } }: MessageEvent<JobRequest>) => {
  let shown = 0;
  function onProgress(share: number): void {
    if (Math.abs(share - shown) >= 0.01) post({ share: (shown = share) });
  }
  doJob(name, input, onProgress)
    .then((result) => post({ result }))
    .catch((error: unknown) => post({ failure: messageOf(error) }));
});
