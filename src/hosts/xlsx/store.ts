/** Where Excel is to look for the add-in. It takes the same id from another store for another add-in. */
export interface Store {
  readonly type: "Registry" | "EXCatalog" | "FileSystem";
  readonly name: string;
}

export const SIDELOADED: Store = { type: "Registry", name: "developer" };

/** Deployed from the Microsoft 365 admin centre. */
export const DEPLOYED: Store = { type: "EXCatalog", name: "EXCatalog" };

/** `path` is the folder's network path, as Excel's Trust Center has it. */
export function sharedFolder(path: string): Store {
  return { type: "FileSystem", name: path };
}
