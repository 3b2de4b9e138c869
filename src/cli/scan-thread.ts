import { serveThread } from "../workflows/opensource/verify/threads.ts";

serveThread();
