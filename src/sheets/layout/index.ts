/**
 * The kit that sheets are built with. A sheet defines two keys for it: `{code}`, its Code cell, and `{ready}`,
 * a cell that is TRUE while its inputs are good. `titleBlock` defines `{codeName}`.
 */
export * from "./address";
export * from "./blocks";
export * from "./builder";
export * from "./formula";
export * from "./rule";
export * from "./step";
export * from "./style";
