// Data flow within a cell. A trait, such as "count", passes from an expression to all that is
// computed from it.

import { OddcutError } from "../../support/errors.ts";
import { Weight } from "../../weights/weight.ts";
import { isOurs } from "./program.ts";
import type { NameEntry, Trait } from "./protocol.ts";
import {
  bare,
  isAny,
  isAssigned,
  isOperation,
  isUnary,
  methodCall,
  writtenNumber,
} from "./syntax.ts";
import ts from "./typescript.js";

const MUTATORS = ["push", "unshift", "add", "set", "fill", "splice"];
const NEW_ARRAYS =
  /^(map|flatMap|filter|slice|concat|to(Sorted|Reversed|Array)|split|from|keys|values)$/;

function isFraction(node: ts.Node): boolean {
  if (!ts.isStringLiteralLike(node)) {
    const value = ts.isExpression(node) ? writtenNumber(node) : undefined;
    return value !== undefined && !Number.isInteger(value);
  }
  try {
    return !/^-?\d+$/.test(String(Weight.from(node.text)));
  } catch (error) {
    if (error instanceof OddcutError) return false;
    throw error;
  }
}

/** The variable at the start of `a.b[c].d()`. */
function rootOf(wrapped: ts.Expression): ts.Identifier | undefined {
  const node = bare(wrapped);
  if (ts.isIdentifier(node)) return node;
  const goesOn = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) ||
    ts.isCallExpression(node);
  return goesOn ? rootOf(node.expression) : undefined;
}

export class Origins {
  /** The variables, and the names of properties, that the cell gives a value of another type. */
  readonly looseVariables = new Set<ts.Symbol>();
  readonly looseProperties = new Set<string>();
  /** The values that the cell assigns to each variable. */
  readonly assignments = new Map<ts.Symbol, ts.Expression[]>();
  #own: Set<ts.Node>;
  #identifiers: Map<string, ts.Identifier[]>;

  constructor(
    readonly checker: ts.TypeChecker,
    nodes: ts.Node[],
    readonly known: Map<string, NameEntry>,
  ) {
    this.#own = new Set(nodes);
    this.#identifiers = Map.groupBy(nodes.filter(ts.isIdentifier), ({ text }) => text);
    for (const name of known.keys()) if (name[0] === ".") this.looseProperties.add(name.slice(1));
    for (const node of nodes) {
      if (ts.isExpression(node) && isAssigned(node)) this.#noteAssignment(node);
      const call = methodCall(node, ...MUTATORS);
      if (!call) continue;
      const fits = call.args.every((arg) => this.#fits(arg, checker.getContextualType(arg)));
      if (!fits) this.#loosen(call.receiver);
    }
  }

  #noteAssignment(target: ts.Expression): void {
    const { checker } = this;
    const symbol = this.symbolOf(target);
    const value = ts.isBinaryExpression(target.parent) ? target.parent.right : undefined;
    if (symbol && value) {
      this.assignments.set(symbol, [...this.assignments.get(symbol) ?? [], value]);
    }
    const isNewProperty = ts.isPropertyAccessExpression(target) && !symbol?.declarations?.length;
    const declared = symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(target);
    if (!isNewProperty && value && this.#fits(value, declared)) return;
    if (ts.isPropertyAccessExpression(target)) this.looseProperties.add(target.name.text);
    if (!isNewProperty) this.#loosen(target);
  }

  #fits(value: ts.Expression, wanted: ts.Type | undefined): boolean {
    if (!wanted || isAny(wanted)) return true;
    const type = this.checker.getTypeAtLocation(value);
    return !(type.flags & ts.TypeFlags.Any) && this.checker.isTypeAssignableTo(type, wanted);
  }

  #loosen(target: ts.Expression): void {
    const root = rootOf(target);
    const symbol = root && this.symbolOf(root);
    if (symbol) this.looseVariables.add(symbol);
  }

  /** In `{ x }`, the variable and not the property. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    if (ts.isShorthandPropertyAssignment(node.parent)) {
      return this.checker.getShorthandAssignmentValueSymbol(node.parent);
    }
    return this.checker.getSymbolAtLocation(node);
  }

  /** The cell's own declaration of a symbol. */
  declarationOf(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
    return symbol?.declarations?.find((each) => this.#own.has(each));
  }

  isReassigned(name: ts.Identifier): boolean {
    return this.assignments.has(this.symbolOf(name)!);
  }

  /** The places where a function is named, other than its declaration. */
  mentionsOf(fn: ts.SignatureDeclaration): ts.Identifier[] {
    const name = ts.isVariableDeclaration(fn.parent) ? fn.parent.name : fn.name;
    const symbol = name && this.symbolOf(name);
    if (!symbol) return [];
    const namesakes = this.#identifiers.get(symbol.name) ?? [];
    return namesakes.filter((node) => node !== name && this.symbolOf(node) === symbol);
  }

  /** What the calls of its function pass for a parameter. */
  argumentsOf(parameter: ts.ParameterDeclaration): ts.Expression[] {
    const place = parameter.parent.parameters.indexOf(parameter);
    return this.mentionsOf(parameter.parent).flatMap((mention) => {
      const call = mention.parent;
      if (!ts.isCallExpression(call) || call.expression !== mention) return [];
      return call.arguments.some(ts.isSpreadElement) ? [] : call.arguments[place] ?? [];
    });
  }

  /** The cell's own declaration of a name. */
  declarationAt(name: ts.Node): ts.Declaration | undefined {
    return this.declarationOf(this.symbolOf(name));
  }

  /** Whether it is just what formatGraph or formatTree gave, or a variable that holds that. */
  isWrittenGraph(wrapped: ts.Expression): boolean {
    const node = bare(wrapped);
    if (ts.isIdentifier(node)) return this.isDeclared("written", node);
    return this.isOurCall(node) && /format(Graph|Tree)$/.test(node.expression.getText());
  }

  isOurCall(node: ts.Node): node is ts.CallExpression {
    return ts.isCallExpression(node) &&
      isOurs(this.checker.getResolvedSignature(node)?.declaration);
  }

  /** Whether the value is made from one with this trait. */
  has(trait: "fraction" | "count" | "paired" | "loose", root: ts.Node): boolean {
    return this.reachedFrom(trait, root).some((node) => this.#startsAt(trait, node));
  }

  /** The nodes from which a trait would pass to this one, the nearest first. */
  *reachedFrom(trait: Trait, root: ts.Node): Generator<ts.Node> {
    const reached = new Set([root]);
    for (const node of reached) {
      yield node;
      for (const source of this.#sourcesOf(trait, node)) reached.add(source);
    }
  }

  /** Whether a name has a trait that its declaration gives. Two "fresh" names are never one object. */
  isDeclared(trait: "constant" | "fresh" | "written", node: ts.Node): boolean {
    if (!ts.isIdentifier(node) || trait === "written" && this.isReassigned(node)) return false;
    const declaration = this.declarationAt(node);
    if (!declaration) return this.#hadTrait(trait, node);
    const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
    if (trait === "constant") return isConstant;
    const value = ts.isVariableDeclaration(declaration) && declaration.initializer;
    if (!value) return false;
    if (trait === "fresh") return isConstant && this.isNew(value);
    return !ts.isIdentifier(value) && this.isWrittenGraph(value);
  }

  /** Whether an earlier cell gave the trait to this name. */
  #hadTrait(trait: Trait, name: ts.Identifier): boolean {
    return this.known.get(name.text)?.traits.includes(trait) ?? false;
  }

  #startsAt(trait: Trait, node: ts.Node): boolean {
    const symbol = ts.isIdentifier(node) ? this.symbolOf(node) : undefined;
    const declaration = this.declarationOf(symbol);
    if (ts.isIdentifier(node) && !declaration && this.#hadTrait(trait, node)) return true;
    if (trait === "fraction") return isFraction(node);
    if (trait === "paired") return Boolean(methodCall(node, "cartesianProduct", "lineGraph"));
    if (trait === "count") {
      return this.isOurCall(node) && /count|census/i.test(node.expression.getText());
    }
    if (ts.isPropertyAccessExpression(node)) return this.looseProperties.has(node.name.text);
    if (this.#isUntypedArithmetic(node)) return true;
    // A default value does not say what a parameter will be given.
    const hasOnlyDefault = declaration && ts.isParameter(declaration) && declaration.initializer &&
      !declaration.type;
    return Boolean(hasOnlyDefault) || (symbol !== undefined && this.looseVariables.has(symbol));
  }

  /** TypeScript calls `x * y` a number when it knows neither, though both may be bigints. */
  #isUntypedArithmetic(node: ts.Node): boolean {
    const isUntyped = (part: ts.Node) => isAny(this.checker.getTypeAtLocation(part));
    if (isUnary(node, "-")) return isUntyped(node.operand);
    const isArithmetic = isOperation(node, "-", "*", "/", "%", "**", "&", "|", "^", "<<", ">>");
    return isArithmetic && isUntyped(node.left) && isUntyped(node.right);
  }

  #sourcesOf(trait: Trait, node: ts.Node): readonly ts.Node[] {
    if (ts.isIdentifier(node)) return this.#sourcesOfVariable(this.symbolOf(node));
    if (ts.isPropertyAccessExpression(node)) return [node.expression];
    if (ts.isArrayBindingPattern(node)) return this.#sourcesOfDeclaration(node.parent);
    if (trait === "paired" && methodCall(node, "relabel", "pairOf")) return [];
    if (ts.isPropertyAssignment(node)) {
      return node.name.getText() === "timeLimit" ? [] : [node.initializer];
    }
    if (trait === "loose") {
      // An index, and the arguments of our functions, do not affect the type.
      if (ts.isElementAccessExpression(node)) return [node.expression];
      const isGeneric = (call: ts.CallExpression) =>
        this.checker.getResolvedSignature(call)?.declaration?.typeParameters;
      if (this.isOurCall(node) && !isGeneric(node)) return [];
    }
    return node.getChildren();
  }

  #sourcesOfVariable(symbol: ts.Symbol | undefined): ts.Node[] {
    const assigned = symbol ? this.assignments.get(symbol) ?? [] : [];
    const own = this.declarationOf(symbol);
    return own ? this.#sourcesOfDeclaration(own, assigned) : assigned;
  }

  #sourcesOfDeclaration(own: ts.Declaration, assigned: ts.Node[] = []): ts.Node[] {
    const declaration = ts.isBindingElement(own) ? ts.walkUpBindingElementsAndPatterns(own) : own;
    if (ts.isFunctionDeclaration(declaration)) return declaration.body ? [declaration.body] : [];
    // A parameter gets its values from the call that its function is given to, and a loop's variable from its list.
    const user = declaration.parent.parent;
    if (ts.isParameter(declaration) && ts.isCallExpression(user)) {
      return [user.expression, ...user.arguments.filter((arg) => arg !== declaration.parent)];
    }
    if (ts.isParameter(declaration)) return [...this.argumentsOf(declaration), ...assigned];
    if (!ts.isVariableDeclaration(declaration)) return assigned;
    const start = ts.isForOfStatement(user) ? user.expression : declaration.initializer;
    return start ? [start, ...assigned] : assigned;
  }

  /** Whether the expression makes a new array or graph, which nothing else can hold. */
  isNew(wrapped: ts.Expression): boolean {
    const node = bare(wrapped);
    if (ts.isArrayLiteralExpression(node) || ts.isNewExpression(node)) return true;
    if (ts.isAwaitExpression(node)) return this.isNew(node.expression);
    if (ts.isElementAccessExpression(node)) return this.hasNewMembers(node.expression);
    const call = methodCall(node);
    if (call && ["sort", "reverse"].includes(call.name)) return this.isNew(call.receiver);
    // Equal values of a weighting are one array.
    if (call?.name === "value") return false;
    if (call?.name === "at") return this.hasNewMembers(call.receiver);
    return this.isOurCall(node) || NEW_ARRAYS.test(call?.name ?? "");
  }

  /** Whether the expression makes a list of new arrays, as `edges()` does. */
  hasNewMembers(wrapped: ts.Expression): boolean {
    const node = bare(wrapped);
    if (ts.isArrayLiteralExpression(node)) return node.elements.every(ts.isArrayLiteralExpression);
    // A tree is its own one component.
    return this.isOurCall(node) && !methodCall(node, "components", "toArray");
  }
}
