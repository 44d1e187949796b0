// What few curves have, and so loads on first use.
export { headItems } from "../shared/line-heads.ts";
export { endpointItems } from "./endpoints.ts";
