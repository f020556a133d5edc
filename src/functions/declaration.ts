/** A custom function as data. Argument checking, functions.json, the reference page and the pane all come from it. */
import type { Cell, CellRange, Shown, Table } from "../cells/cell";
import type { Steps } from "../cells/steps";
import type { QuantityKind } from "../cells/units";
import type { Code, UnitSystem } from "../engine/standards/code";

/** What a host passes for one parameter. An omitted argument is `null` in Excel and `undefined` in a script. */
export type Argument = Cell | CellRange | undefined;

interface Described<Name extends string> {
  readonly name: Name;
  /** One sentence, without the units, the choices or the default: `describeParameter` adds those. */
  readonly help: string;
  readonly optional?: boolean;
  /** What an omitted argument means, in words. */
  readonly default?: string;
  readonly quantity?: QuantityKind;
  /** The least and the greatest value taken, in the units of cells. */
  readonly bounds?: Readonly<Record<UnitSystem, readonly [number, number]>>;
  readonly choices?: readonly string[];
}

/** One cell. `read` gives its value in engine units or throws a `Refusal`, which `invoke` prefixes with the name. */
export interface CellParameter<Name extends string = string, Value = unknown> extends Described<Name> {
  /** The parameter of kind `code` is read first, and sets the units of the others. */
  readonly kind: "cell" | "code";
  readonly read: (cell: Cell, code: Code) => Value;
}

/** A block of cells, passed on unread. */
export interface RangeParameter<Name extends string = string> extends Described<Name> {
  readonly kind: "range";
  /** The function deals with error values in the range itself; otherwise one is refused. */
  readonly takesErrors?: boolean;
}

export type Parameter = CellParameter | RangeParameter;

/** A worked example. Its result comes from a publication or a closed form, and a test runs it. */
export interface Example {
  readonly args: readonly (Cell | CellRange)[];
  /** A number holds to one unit of its last decimal or to 0.1 %, whichever is more. */
  readonly result: Shown;
  /** For a table, the row and column of `result`, from 0. */
  readonly at?: readonly [row: number, column: number];
  /** A wider share, where the source rounded along the way. */
  readonly tolerance?: number;
  readonly source: string;
}

interface Heading {
  /** As typed in a cell: `TORSION.AT_S`. */
  readonly name: string;
  readonly help: string;
  /** The ACI 318-14 clause; `""` where there is none. */
  readonly clause: string;
  readonly example: Example;
  readonly result: "scalar" | "matrix";
  /** If given, `run` returns engine units and `invoke` converts them. */
  readonly quantity?: QuantityKind;
  /** It serves the worksheets' own formulas, so Excel does not offer it as one types. */
  readonly isHelper?: boolean;
}

/** A function answers at once through `run`. One that can take long has `steps` instead, and Excel may cancel it. */
type Body<Given> =
  | { readonly run: (values: Given) => Shown | Table; readonly steps?: undefined }
  | { readonly steps: (values: Given) => Steps<Table>; readonly run?: undefined };

export type Declaration = Heading & { readonly parameters: readonly Parameter[] } & Body<
    Readonly<Record<string, unknown>>
  >;

/** The arguments as read, by name. */
export type Values<List extends readonly Parameter[]> = {
  readonly [P in List[number] as P["name"]]: P extends CellParameter<string, infer Value> ? Value : CellRange;
};

/** Types `run` or `steps` from the parameters. */
export function declareFunction<const List extends readonly Parameter[]>(
  declaration: Heading & { readonly parameters: List } & Body<Values<List>>,
): Declaration {
  return declaration as unknown as Declaration;
}

export function rangeParameter<const Name extends string>(name: Name, help: string): RangeParameter<Name> {
  return { kind: "range", name, help };
}

/** A cell passed on as it is, for an argument that only the beam can judge. `naming` in cells/place labels its refusal. */
export function rawParameter<const Name extends string>(
  name: Name,
  help: string,
  more: Pick<Described<Name>, "optional" | "default" | "quantity" | "choices"> = {},
): CellParameter<Name, Cell> {
  return { kind: "cell", name, help, ...more, read: (cell) => cell };
}

/** The id under which Excel stores a call: `TORSION_AT_S`. */
export function idOf({ name }: Pick<Declaration, "name">): string {
  return name.replace(".", "_");
}
