import { config } from "./config.js";
import { service } from "./service.js";

service.listen(config.port, "127.0.0.1");
