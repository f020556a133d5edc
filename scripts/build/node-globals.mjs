// What exceljs expects of Node, for the playground.
export { Buffer } from "buffer";
export { default as process } from "process";
