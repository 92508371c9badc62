export { n as Git } from "./git-C5ybY217.js";
