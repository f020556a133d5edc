import { DEPLOYED, sharedFolder, SIDELOADED, type Store } from "../hosts/xlsx/store";

const NETWORK_PATH = /^\\\\[^\\/]+\\[^\\/]/;
/** Windows allows none of these in a path. */
const NOT_IN_A_PATH = /[\p{Cc}<>"|?*]/u;

/** The value of `--store`. The names that the file itself uses are taken too. */
export function readStore(text: string): Store {
  if (/^(sideloaded|registry|developer)$/i.test(text)) return SIDELOADED;
  if (/^(admin|excatalog)$/i.test(text)) return DEPLOYED;
  if (NETWORK_PATH.test(text) && !NOT_IN_A_PATH.test(text)) return sharedFolder(text);
  throw new Error(
    `--store must be admin, sideloaded or a shared folder's network path, not "${text}". ` +
      "Put a path in quotes, as '\\\\server\\addins', so that the shell keeps its backslashes.",
  );
}
