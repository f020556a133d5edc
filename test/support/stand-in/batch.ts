import { checkMember, checkValue } from "./api";
import { demand, ExcelError, NULL_OBJECT, type ApiObject } from "./object";

export const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
const PATH = { root: 1, method: 3, property: 4, indexer: 5, reference: 6 };

interface Call {
  readonly Name: string;
  readonly ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}

interface Action extends Call {
  readonly Id: number;
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: { Select?: string[] };
}

interface ObjectPath extends Call {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId: number;
}

/** What Office.js sends for one `sync`. */
export interface Request {
  readonly Actions: Action[];
  readonly ObjectPaths: Record<number, ObjectPath>;
}

/** What one Excel will not do. */
export interface Limits {
  /** The minor version of ExcelApi 1.x that it has. */
  readonly apiLevel: number;
  /** Whether it refuses this use of a member, such as `ChartCollection.add`. */
  readonly refuses?: (member: string, args: unknown[]) => unknown;
}

/** Runs the actions of one request. Each object path is followed once, so an `add` happens once. */
export class Batch {
  /** The member last used, which Excel names with an error. */
  location?: string;
  private readonly objects = new Map<number, ApiObject>();
  private readonly references = new Map<ApiObject, string>();

  constructor(
    private readonly root: ApiObject,
    private readonly paths: Request["ObjectPaths"],
    /** The objects that Office.js has asked Excel to keep between requests, by reference. */
    private readonly kept: Map<string, ApiObject>,
    private readonly limits: Limits,
  ) {}

  /** Resolves to the value that Office.js gets for the action. */
  async run(action: Action): Promise<unknown> {
    if (action.ActionType === ACTION.trace) return null;
    const target = await this.objectAt(action.ObjectPathId);
    if (target === NULL_OBJECT) return null;
    switch (action.ActionType) {
      case ACTION.instantiate:
        return { _Id: target.id, _ReferenceId: this.references.get(target) };
      case ACTION.query:
        return this.query(target, action.QueryInfo?.Select ?? []);
      case ACTION.method:
        return this.invoke(target, action.Name, await this.argumentsOf(action));
      case ACTION.set: {
        const [value] = await this.argumentsOf(action);
        const set = this.handler(target, "set", action.Name);
        checkValue(target.type, memberName(action.Name), value);
        return void set(value);
      }
      default:
        throw new ExcelError("NotImplemented", `The stand-in has no action of type ${action.ActionType}.`);
    }
  }

  private invoke(target: ApiObject, name: string, args: unknown[]): unknown {
    if (name === "_RemoveReference") return void this.kept.delete(args[0] as string);
    if (name !== "_KeepReference") return this.handler(target, "call", name)(...args);
    const reference = this.references.get(target) ?? crypto.randomUUID();
    this.references.set(target, reference);
    return void this.kept.set(reference, target);
  }

  private async objectAt(id: number): Promise<ApiObject> {
    if (!this.objects.has(id)) this.objects.set(id, (await this.follow(this.paths[id])) as ApiObject);
    return this.objects.get(id)!;
  }

  private async follow(path: ObjectPath): Promise<unknown> {
    if (path.ObjectPathType === PATH.root) return this.root;
    if (path.ObjectPathType === PATH.reference) {
      demand(this.kept.has(path.Name), "The object has been released.", "InvalidObjectPath");
      return this.kept.get(path.Name);
    }
    const known = Object.values(PATH).includes(path.ObjectPathType);
    demand(known, `The stand-in has no object path of type ${path.ObjectPathType}.`, "NotImplemented");
    const parent = await this.objectAt(path.ParentObjectPathId);
    if (parent === NULL_OBJECT) return NULL_OBJECT;
    if (path.ObjectPathType === PATH.property) return this.handler(parent, "get", path.Name)();
    const name = path.ObjectPathType === PATH.indexer ? "getItem" : path.Name;
    return this.handler(parent, "call", name)(...(await this.argumentsOf(path)));
  }

  private handler(target: ApiObject, kind: "get" | "set" | "call", sent: string): (...args: unknown[]) => unknown {
    const name = memberName(sent);
    const member = (this.location = `${target.type}.${name}`);
    // What starts with an underscore is private to Office.js, and so not declared.
    if (!name.startsWith("_")) checkMember(target.type, name, this.limits.apiLevel);
    const found = target[kind]?.[name];
    demand(found, `The stand-in has no handler to ${kind} ${member}.`, "NotImplemented");
    return (...args) => {
      demand(!this.limits.refuses?.(member, args), "The argument is invalid or missing or has an incorrect format.");
      return found(...args);
    };
  }

  /** Loads the named properties. Loading them all is refused: it is slow in Excel, and reaches above the floor. */
  private async query(target: ApiObject, select: string[]): Promise<Record<string, unknown>> {
    demand(select.length > 0, `Name the properties of ${target.type} to load.`);
    if (target.items) {
      const ofItems = select.map((name) => name.replace(/^items\//, ""));
      return { _Items: await Promise.all(target.items().map((item) => this.query(item, ofItems))) };
    }
    const loaded: Record<string, unknown> = { _Id: target.id };
    for (const name of select)
      loaded[name[0].toUpperCase() + name.slice(1)] = await this.handler(target, "get", name)();
    return loaded;
  }

  /** An argument that is itself an API object arrives as the id of its path. */
  private argumentsOf({ ArgumentInfo }: Call): Promise<unknown[]> {
    const { Arguments = [], ReferencedObjectPathIds: ids } = ArgumentInfo ?? {};
    return Promise.all(Arguments.map((value, index) => (ids?.[index] ? this.objectAt(ids[index]) : value)));
  }
}

/** The members that Office.js sends under a name of its own. */
const SENT_AS: Record<string, string> = { Gridlines: "showGridlines" };

function memberName(sent: string): string {
  return SENT_AS[sent] ?? sent[0].toLowerCase() + sent.slice(1);
}
