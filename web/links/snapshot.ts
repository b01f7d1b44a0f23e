export { programOf, type Snapshot } from "../../bindings/links/snapshot.js";
