import { Cell } from "./cell.ts";
import { hidingNotices } from "./hiding.ts";
import { learntFrom } from "./learn.ts";
import { withParameterTypes } from "./parameters.ts";
import { asStatements, HELPERS_FOLLOW, typed } from "./program.ts";
import type { CheckerRequest, NameEntry, Replies } from "./protocol.ts";
import { ARITHMETIC } from "./rules/arithmetic.ts";
import { CALLS } from "./rules/calls.ts";
import { COLLECTIONS } from "./rules/collections.ts";
import { COMPARISONS } from "./rules/comparisons.ts";
import { HABITS } from "./rules/habits.ts";
import { KEYS } from "./rules/keys.ts";
import { MEMBERS } from "./rules/members.ts";
import { SYNTAX } from "./rules/syntax.ts";
import { TESTS } from "./rules/tests.ts";
import { namesDeclaredIn, parse, syntaxErrorsIn } from "./syntax.ts";

/** If two rules match one slip, the earlier has the better message. */
const RULES = [SYNTAX, HABITS, COLLECTIONS, KEYS, MEMBERS, COMPARISONS, TESTS, ARITHMETIC, CALLS];
/** A type reaches so many helpers deep. */
const MOST_ROUNDS = 4;

/** The cell, followed by the earlier helpers that it uses, with types on their parameters. */
function typedCell(code: string, known: Map<string, NameEntry>): Cell {
  const own = namesDeclaredIn(code);
  const helpers = [...known].flatMap(([name, { helper }]) =>
    helper && !own.has(name) ? helper.code : []
  );
  let text = code + HELPERS_FOLLOW + helpers.join(";\n");
  for (let round = 0;; round++) {
    const cell = new Cell(typed(text, known), known);
    const annotated = round < MOST_ROUNDS && withParameterTypes(text, cell);
    if (!annotated) return cell;
    text = annotated;
  }
}

/** The slips in a cell, and the declarations that later cells can see. A syntax error is left for the kernel to report. */
export function checkCell(request: CheckerRequest): Replies["check"] {
  const code = asStatements(request.code);
  if (syntaxErrorsIn(parse(code)).length > 0) return { findings: [], notices: [], learnt: [] };
  const cell = typedCell(code, new Map(request.known));
  for (const rule of RULES.flat()) {
    for (const node of cell.nodes) rule(node, cell);
  }
  const learnt = learntFrom(cell);
  const notices = hidingNotices(cell, learnt);
  return { findings: cell.findings, notices, learnt: [...learnt] };
}
