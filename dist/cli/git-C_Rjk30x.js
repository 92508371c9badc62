export { n as Git } from "./git-DxcPVgUU.js";
