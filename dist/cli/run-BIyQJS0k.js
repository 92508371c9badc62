export { t as run } from "./run-CLfbWtSG.js";
