import { serveInWorker } from "../worker/web-thread";
import { serveStudies } from "./studies/serve";

serveInWorker(serveStudies);
