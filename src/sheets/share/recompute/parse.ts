/** Reads a formula, in English with commas, into its parts. */
import type { Cell } from "../../../cells/cell";
import { mapReferences, type Reference } from "../../beam/edit/references";

export type Expression =
  | { readonly kind: "constant"; readonly cells: Cell[][] }
  | { readonly kind: "reference"; readonly reference: Reference }
  | { readonly kind: "operation"; readonly operator: string; readonly args: readonly Expression[] }
  | Call;

export interface Call {
  readonly kind: "call";
  /** In capitals. */
  readonly name: string;
  readonly args: readonly Expression[];
}

const TEXT = String.raw`"(?:[^"]|"")*"`;
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?(?![\d:])`;
/** A reference, a name or a function, perhaps after a sheet's name. */
const WORD = String.raw`(?:'(?:[^']|'')+'!)?[\p{L}\p{N}_.$:!\\]+`;
const TOKEN = new RegExp(String.raw`${TEXT}|${NUMBER}|${WORD}|<>|<=|>=|\S`, "giu");

/** From the loosest to the tightest. */
const OPERATORS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

const constant = (cell: Cell): Expression => ({ kind: "constant", cells: [[cell]] });
const operation = (operator: string, ...args: Expression[]): Expression => ({ kind: "operation", operator, args });

function literalOf(token: string): Cell | undefined {
  if (/^".*"$/s.test(token)) return token.slice(1, -1).replaceAll('""', '"');
  if (/^(TRUE|FALSE)$/i.test(token)) return token.toUpperCase() === "TRUE";
  return Number.isFinite(Number(token)) ? Number(token) : undefined;
}

class Parser {
  private at = 0;

  constructor(private readonly tokens: readonly string[]) {}

  whole(): Expression {
    const expression = this.expression();
    if (this.at < this.tokens.length) throw new SyntaxError(this.tokens[this.at]);
    return expression;
  }

  private next(): string {
    if (this.at === this.tokens.length) throw new SyntaxError("The formula ends early.");
    return this.tokens[this.at++];
  }

  /** Moves past the next token if it is one of these. */
  private take(...wanted: string[]): string | undefined {
    return wanted.includes(this.tokens[this.at]) ? this.next() : undefined;
  }

  private list<T>(item: () => T, separator: string): T[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }

  private closedBy<T>(inside: T, bracket: string): T {
    if (this.next() !== bracket) throw new SyntaxError(`${bracket} is missing.`);
    return inside;
  }

  private expression(level = 0): Expression {
    if (level === OPERATORS.length) return this.signed();
    let left = this.expression(level + 1);
    for (let operator; (operator = this.take(...OPERATORS[level]));) {
      left = operation(operator, left, this.expression(level + 1));
    }
    return left;
  }

  /** In Excel a sign binds tighter than a power: -2^2 is 4. */
  private signed(): Expression {
    if (this.take("+")) return this.signed();
    if (this.take("-")) return operation("-", constant(0), this.signed());
    const term = this.term();
    return this.take("%") ? operation("/", term, constant(100)) : term;
  }

  private term(): Expression {
    const token = this.next();
    if (token === "(") return this.closedBy(this.expression(), ")");
    if (token === "{") {
      const row = (): Cell[] => this.list(() => this.entry(), ",");
      return { kind: "constant", cells: this.closedBy(this.list(row, ";"), "}") };
    }
    if (this.take("(")) {
      const args = this.take(")")
        ? []
        : this.closedBy(
            this.list(() => this.argument(), ","),
            ")",
          );
      return { kind: "call", name: token.toUpperCase(), args };
    }
    const literal = literalOf(token);
    return literal === undefined ? referenceOf(token) : constant(literal);
  }

  private argument(): Expression {
    const isOmitted = [",", ")"].includes(this.tokens[this.at]);
    return isOmitted ? constant(null) : this.expression();
  }

  /** One cell of an array constant. */
  private entry(): Cell {
    const literal = literalOf((this.take("-") ?? "") + this.next());
    if (literal === undefined) throw new SyntaxError("An array holds only constants.");
    return literal;
  }
}

function referenceOf(token: string): Expression {
  const found: Reference[] = [];
  const rest = mapReferences(token, (reference) => {
    found.push(reference);
    return "";
  });
  if (found.length !== 1 || rest !== "") throw new SyntaxError(`${token} is not a reference.`);
  return { kind: "reference", reference: found[0] };
}

/** Undefined for a formula with anything else in it, such as a table's column or a link to another workbook. */
export function parse(formula: string): Expression | undefined {
  try {
    return new Parser(formula.replace(/^=/, "").match(TOKEN) ?? []).whole();
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
