import { serveInWorker } from "../../worker/web-thread";
import { mend, type Mended, type MendJob } from "./mend";

serveInWorker<MendJob, Mended>((reply) => (job) => reply(mend(job)));
