/** The rules for expressions, argument lists and type names. */
import type { IOrAlt, IToken } from "chevrotain";
import { BaseParser } from "./base-parser.ts";
import { NESTING_LIMIT } from "./limits.ts";
import { readIdentifier, readString, type NumberValue } from "./literals.ts";
import { syntaxMessages } from "./messages.ts";
import { OperatorStack } from "./precedence.ts";
import { afterParentheses } from "./soft-keywords.ts";
import type { Argument, BinaryOperator, Expression, Identifier, TypeReference } from "./syntax.ts";
import * as Token from "./tokens.ts";
import { endOf, endsLine, endsStatement, isOperator, Keyword, keyOf, spanOf, touches } from "./tokens.ts";

/** Where a reference stands, which decides what a parenthesis or a full stop after it means. */
export type Place = "value" | "statementHead" | "reDimTarget";

export class ExpressionParser extends BaseParser {
  protected readonly expression = this.RULE("expression", (): Expression => {
    this.nesting++;
    const operators = new OperatorStack(this.builder.options.vba);
    this.readPrefixes(operators);
    let operand = this.SUBRULE(this.operand);
    this.MANY(() => {
      const operator = this.CONSUME(Token.Operator);
      this.ACTION(() => operators.pushBinary(operand, operator.payload as BinaryOperator));
      this.readPrefixes(operators);
      operand = this.SUBRULE2(this.operand);
    });
    this.nesting--;
    return operators.finish(operand);
  });

  /** Built once, because an array of closures for each operand would double the time that parsing takes. */
  private readonly operandForms = {
    ERR_MSG: "a value",
    DEF: [
      { ALT: () => this.SUBRULE(this.reference) },
      { ALT: () => this.stringLiteral() },
      { ALT: () => this.numberLiteral() },
      { ALT: () => this.SUBRULE(this.parentheses) },
      { ALT: () => this.SUBRULE(this.newObject) },
      { ALT: () => this.SUBRULE(this.typeTest) },
    ] satisfies IOrAlt<Expression>[],
  };

  protected readonly operand = this.RULE("operand", (): Expression => this.OR(this.operandForms));

  private readonly referenceStarts = {
    ERR_MSG: Token.Name.LABEL,
    DEF: [{ ALT: () => this.variable() }, { ALT: () => this.withMember() }] satisfies IOrAlt<Expression>[],
  };

  /** A name with any members and argument lists after it. */
  protected readonly reference = this.RULE("reference", (place?: Place): Expression => {
    const first = this.OR(this.referenceStarts);
    return this.ACTION(() => this.readSelectors(first, place ?? "value"));
  });

  private readonly member = this.RULE("member", (object: Expression): Expression => {
    this.CONSUME(Token.Dot);
    const name = !this.RECORDING_PHASE && this.at(Token.StringLiteral) ? this.quotedName() : this.identifier();
    return this.ACTION(() => ({ kind: "member", start: object.start, end: name.end, object, name }));
  });

  private readonly application = this.RULE("application", (target: Expression): Expression => {
    const opening = this.CONSUME(Token.LeftParenthesis);
    const args = this.SUBRULE(this.argumentList);
    if (!this.RECORDING_PHASE && (endsLine(this.LA(1)) || this.at(Token.Colon))) {
      // LibreOffice runs `x = Abs(1`, so working macros have such lines.
      this.builder.report(syntaxMessages.unclosedArguments(), spanOf(opening));
    } else {
      this.closeParenthesis(opening, "a comma or )");
    }
    return this.ACTION(() => ({ kind: "apply", start: target.start, end: this.end, target, args }));
  });

  /** LibreOffice ignores a comma at the end of the list. */
  protected readonly argumentList = this.RULE("argumentList", (): Argument[] => {
    const args: Argument[] = [];
    do {
      if (this.at(Token.Comma)) args.push({ start: this.start, end: this.start });
      else if (this.RECORDING_PHASE || !this.atEndOfArguments()) args.push(this.SUBRULE(this.argument));
    } while (this.accept(Token.Comma));
    return args;
  });

  private readonly argument = this.RULE("argument", (): Argument => {
    const { start } = this;
    const name = this.at(Token.ColonEquals, 2) && this.at(Token.Name) ? readIdentifier(this.LA(1)) : undefined;
    if (name) {
      this.SKIP_TOKEN();
      this.SKIP_TOKEN();
    }
    const byValue = this.at(Token.Passing) && keyOf(this.LA(1)) === "byval" && this.accept(Token.Passing);
    // The channel in `Get #1, , x` and `EOF(#1)`.
    this.accept(Token.Hash);
    const value = this.SUBRULE(this.expression);
    const argument = { start, end: this.end, value };
    return name || byValue ? { ...argument, ...(name && { name }), ...(byValue && { byValue }) } : argument;
  });

  private readonly parentheses = this.RULE("parentheses", (): Expression => {
    const opening = this.CONSUME(Token.LeftParenthesis);
    const inner = this.SUBRULE(this.expression);
    this.closeParenthesis(opening, "an operator or )");
    const group: Expression = { kind: "parentheses", start: opening.startOffset, end: this.end, inner };
    return this.at(Token.Dot) && touches(this.LA(0), this.LA(1)) ? this.readSelectors(group, "value") : group;
  });

  private readonly newObject = this.RULE("newObject", (): Expression => {
    const { startOffset: start } = this.CONSUME(Keyword.New);
    const type = this.SUBRULE(this.typeName);
    this.acceptEmptyParentheses();
    return { kind: "new", start, end: this.end, type: { ...type, isNew: true } };
  });

  private readonly typeTest = this.RULE("typeTest", (): Expression => {
    const { startOffset: start } = this.CONSUME(Keyword.TypeOf);
    this.checkDepth(++this.nesting);
    const operand = this.SUBRULE(this.operand);
    this.nesting--;
    this.CONSUME(Token.Is);
    const type = this.SUBRULE(this.typeName);
    return { kind: "typeOf", start, end: this.end, operand, type };
  });

  protected readonly typeName = this.RULE("typeName", (): TypeReference => {
    const { start } = this;
    let name = readIdentifier(this.CONSUME(Token.Name, { ERR_MSG: "the name of a type" })).text;
    this.MANY(() => {
      this.CONSUME(Token.Dot);
      name += `.${readIdentifier(this.CONSUME2(Token.Name)).text}`;
    });
    return { start, end: this.end, name, isNew: false };
  });

  protected identifier(): Identifier {
    return readIdentifier(this.CONSUME(Token.Name));
  }

  private variable(): Expression {
    const name = this.identifier();
    return { kind: "name", start: name.start, end: name.end, name };
  }

  private withMember(): Expression {
    const { startOffset: start } = this.CONSUME(Token.Dot);
    const name = readIdentifier(this.CONSUME2(Token.Name));
    return { kind: "member", start, end: name.end, name };
  }

  /** LibreOffice reads `node."UIName"` as `node.UIName`. */
  private quotedName(): Identifier {
    const token = this.LA(1);
    this.SKIP_TOKEN();
    const text = readString(token);
    return { ...spanOf(token), text, key: text.toLowerCase() };
  }

  private stringLiteral(): Expression {
    const token = this.CONSUME(Token.StringLiteral);
    return { kind: "string", start: token.startOffset, end: endOf(token), value: readString(token) };
  }

  private numberLiteral(): Expression {
    const token = this.CONSUME(Token.NumberLiteral);
    return { kind: "number", start: token.startOffset, end: endOf(token), ...(token.payload as NumberValue) };
  }

  /** Stands in for an expression that could not be read. */
  protected placeholder(): Expression {
    return { kind: "number", start: this.end, end: this.end, value: 0, type: "Integer", digits: "0" };
  }

  /** A plus sign changes nothing, not even the type, so it leaves no node. */
  private readPrefixes(operators: OperatorStack): void {
    for (;;) {
      this.checkDepth(this.nesting + operators.depth);
      const token = this.LA(1);
      if (token.tokenType !== Token.Sign && token.tokenType !== Keyword.Not) return;
      if (token.payload !== "+") operators.pushPrefix(token.payload as "-" | "not", token.startOffset);
      this.SKIP_TOKEN();
    }
  }

  private readSelectors(first: Expression, place: Place): Expression {
    let reference = first;
    for (let length = 1; ; length++) {
      if (this.at(Token.Dot) && this.dotSelects(place)) {
        reference = this.SUBRULE(this.member, { ARGS: [reference] });
      } else if (this.at(Token.LeftParenthesis) && this.parenthesisSelects(place)) {
        reference = this.SUBRULE(this.application, { ARGS: [reference] });
      } else {
        return reference;
      }
      this.checkDepth(this.nesting + length);
    }
  }

  /** In a With block, `Foo .x` passes `.x` to Foo. */
  private dotSelects(place: Place): boolean {
    if (place !== "statementHead" || touches(this.LA(0), this.LA(1))) return true;
    if (this.at(Token.RightParenthesis, 0) || !touches(this.LA(1), this.LA(2))) return true;
    return this.builder.blocks.find(({ kind }) => kind === "with") === undefined;
  }

  /** In `Foo (1), 2` and `Foo (a + b) & "x"` the parenthesis is part of the first argument; in ReDim it holds bounds. */
  private parenthesisSelects(place: Place): boolean {
    if (place === "value") return true;
    const after = afterParentheses(this.peek, 1);
    if (place === "reDimTarget") return after.tokenType === Token.Dot || after.tokenType === Token.LeftParenthesis;
    return after.tokenType === Token.Equals || (after.tokenType !== Token.Comma && !isOperator(after));
  }

  private atEndOfArguments(): boolean {
    return this.at(Token.RightParenthesis) || endsStatement(this.LA(1));
  }

  protected closeParenthesis(opening: IToken, wanted: string): void {
    if (!this.RECORDING_PHASE && (endsStatement(this.LA(1)) || this.at(Keyword.Then))) {
      this.fail(syntaxMessages.unclosedParenthesis(), spanOf(opening));
    }
    this.CONSUME(Token.RightParenthesis, { ERR_MSG: wanted });
  }

  protected acceptEmptyParentheses(): boolean {
    return (
      this.at(Token.RightParenthesis, 2) && this.accept(Token.LeftParenthesis) && this.accept(Token.RightParenthesis)
    );
  }

  /** The outermost expression is not nested, so it does not count. */
  private checkDepth(depth: number): void {
    if (depth - 1 > NESTING_LIMIT) {
      this.fail(syntaxMessages.nestedTooDeeply("expression", NESTING_LIMIT), spanOf(this.LA(0)));
    }
  }
}
