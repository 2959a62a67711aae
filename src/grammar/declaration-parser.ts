/** The rules for variables, constants, procedure headers, types and options. */
import type { IToken } from "chevrotain";
import { ExpressionParser } from "./expression-parser.ts";
import { readString } from "./literals.ts";
import { syntaxMessages } from "./messages.ts";
import { DEFAULT_TYPES, promoteSoftKeyword } from "./soft-keywords.ts";
import type { Bounds, ConstantDeclarator, Declarator, EnumMember, Identifier, Parameter } from "./syntax.ts";
import type { ProcedureForm, ProcedureHeader, ReDimTarget, Statement, TypeReference, Visibility } from "./syntax.ts";
import * as Token from "./tokens.ts";
import { Keyword, keyOf, SoftKeyword, spanOf } from "./tokens.ts";

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

/** The words before a declaration. */
interface Modifiers {
  readonly start: number;
  visibility?: Visibility;
  isStatic: boolean;
}

export class DeclarationParser extends ExpressionParser {
  protected readonly declaration = this.RULE("declaration", (): void => {
    const modifiers = this.readModifiers();
    const options = { ARGS: [modifiers] as [Modifiers] };
    this.OR({
      ERR_MSG: Token.Name.LABEL,
      DEF: [
        { ALT: () => this.SUBRULE(this.variables, options) },
        { ALT: () => this.SUBRULE(this.constants, options) },
        { ALT: () => this.SUBRULE(this.procedure, options) },
        { ALT: () => this.SUBRULE(this.external, options) },
        { ALT: () => this.SUBRULE(this.recordType, options) },
        { ALT: () => this.SUBRULE(this.enumeration, options) },
      ],
    });
  });

  private readonly variables = this.RULE("variables", (modifiers: Modifiers): void => {
    const declarators: Declarator[] = [];
    this.attempt(() => {
      do {
        if (this.at(Token.Name, 2)) this.acceptWord("shared", "withevents");
        const declarator = this.SUBRULE(this.declarator);
        declarators.push(declarator);
        if (this.at(Token.Equals)) this.skipInitialValue(declarator.name);
      } while (this.accept(Token.Comma));
    });
    this.ACTION(() => this.builder.add({ kind: "dim", ...modifiers, end: this.end, declarators }));
  });

  private readonly declarator = this.RULE("declarator", (): Declarator => {
    const name = this.identifier();
    let bounds = this.OPTION(() => this.SUBRULE(this.boundsList));
    const type = this.OPTION2(() => this.SUBRULE(this.asType));
    if (type && this.acceptEmptyParentheses() && !type.isNew) bounds ??= [];
    return { start: name.start, end: this.end, name, ...(bounds && { bounds }), ...(type && { type }) };
  });

  private readonly boundsList = this.RULE("boundsList", (): Bounds[] => {
    const opening = this.CONSUME(Token.LeftParenthesis);
    const list: Bounds[] = [];
    if (!this.at(Token.RightParenthesis)) {
      do {
        const first = this.SUBRULE(this.expression);
        list.push(this.accept(Keyword.To) ? { lower: first, upper: this.SUBRULE2(this.expression) } : { upper: first });
      } while (this.accept(Token.Comma));
    }
    this.closeParenthesis(opening, "a comma or )");
    return list;
  });

  private readonly asType = this.RULE("asType", (): TypeReference => {
    this.CONSUME(Keyword.As);
    const isNew = this.accept(Keyword.New);
    const type = this.SUBRULE(this.typeName);
    const length = this.OPTION(() => {
      this.CONSUME(Token.Star);
      return this.SUBRULE(this.operand);
    });
    return isNew || length ? { ...type, isNew, ...(length && { length }) } : type;
  });

  protected readonly reDim = this.RULE("reDim", (): Statement => {
    const { startOffset: start } = this.CONSUME(Keyword.ReDim);
    const preserve = !this.at(Token.LeftParenthesis, 2) && this.acceptWord("preserve") !== undefined;
    const targets: ReDimTarget[] = [];
    do {
      const target = this.SUBRULE(this.reference, { ARGS: ["reDimTarget"] });
      const bounds = this.OPTION(() => this.SUBRULE(this.boundsList)) ?? [];
      const type = this.OPTION2(() => this.SUBRULE(this.asType));
      targets.push({ start: target.start, end: this.end, target, bounds, ...(type && { type }) });
    } while (this.accept(Token.Comma));
    return { kind: "reDim", start, end: this.end, preserve, targets };
  });

  private readonly constants = this.RULE("constants", (modifiers: Modifiers): void => {
    this.CONSUME(Keyword.Const);
    const declarators: ConstantDeclarator[] = [];
    this.attempt(() => {
      do {
        const name = this.identifier();
        const type = this.OPTION(() => this.SUBRULE(this.asType));
        const value = this.attempt(() => {
          this.CONSUME(Token.Equals, { ERR_MSG: "= and the constant's value" });
          return this.SUBRULE(this.expression);
        });
        declarators.push({
          ...this.spanFrom(name.start),
          name,
          ...(type && { type }),
          value: value ?? this.placeholder(),
        });
      } while (this.accept(Token.Comma));
    });
    this.ACTION(() => this.builder.add({ kind: "const", ...this.placeAndVisibility(modifiers), declarators }));
  });

  private readonly procedure = this.RULE("procedure", (modifiers: Modifiers): void => {
    const form = this.SUBRULE(this.procedureForm);
    const name = this.attempt(() => this.identifier());
    const signature = this.SUBRULE(this.signature);
    this.ACTION(() => {
      const place = this.placeAndVisibility(modifiers);
      const body: Statement[] = [];
      this.builder.open({
        kind: form === "sub" || form === "function" ? form : "property",
        header: place,
        name,
        body,
        finish: (_, { start, end }) => {
          // The body of a procedure without a name is read for its mistakes, and then dropped.
          if (!name) return;
          this.builder.declare({ kind: "procedure", ...place, form, name, ...signature, body, closer: { start, end } });
        },
      });
    });
  });

  private readonly procedureForm = this.RULE("procedureForm", (): ProcedureForm => {
    const keyword = this.OR<IToken>({
      ERR_MSG: "Sub or Function",
      DEF: [
        { ALT: () => this.CONSUME(Keyword.Sub) },
        { ALT: () => this.CONSUME(Keyword.Function) },
        { ALT: () => this.CONSUME(SoftKeyword.Property) },
      ],
    });
    if (keyword.tokenType === SoftKeyword.Property) return this.expectWord("Get, Let or Set", "get", "let", "set");
    return keyword.tokenType === Keyword.Sub ? "sub" : "function";
  });

  private readonly signature = this.RULE("signature", (): Omit<ProcedureHeader, "form" | "name"> => {
    const parameters: Parameter[] = [];
    const returns = this.attempt(() => {
      this.OPTION(() => {
        const opening = this.CONSUME(Token.LeftParenthesis);
        if (!this.at(Token.RightParenthesis)) {
          do parameters.push(this.SUBRULE(this.parameter));
          while (this.accept(Token.Comma));
        }
        this.closeParenthesis(opening, "a comma or )");
      });
      return this.OPTION2(() => this.SUBRULE(this.asType));
    });
    return { parameters, ...(returns && { returns }), returnsArray: this.acceptEmptyParentheses() };
  });

  private readonly parameter = this.RULE("parameter", (): Parameter => {
    const { start } = this;
    const passing: string[] = [];
    this.MANY(() => passing.push(keyOf(this.CONSUME(Token.Passing))));
    const { name, bounds, type } = this.SUBRULE(this.declarator);
    const defaultValue = this.OPTION(() => {
      this.CONSUME(Token.Equals);
      return this.SUBRULE(this.expression);
    });
    return {
      start,
      end: this.end,
      name,
      isArray: bounds !== undefined,
      byValue: passing.includes("byval"),
      optional: passing.includes("optional"),
      paramArray: passing.includes("paramarray"),
      ...(type && { type }),
      ...(defaultValue && { defaultValue }),
    };
  });

  private readonly external = this.RULE("external", (modifiers: Modifiers): void => {
    const keyword = this.CONSUME(SoftKeyword.Declare);
    this.acceptWord("ptrsafe");
    const form = this.SUBRULE(this.procedureForm);
    const name = this.identifier();
    this.acceptWord("cdecl");
    this.expectWord("Lib and the name of a library", "lib");
    const library = readString(this.CONSUME(Token.StringLiteral));
    if (this.acceptWord("alias")) this.CONSUME2(Token.StringLiteral);
    const signature = this.SUBRULE(this.signature);
    this.ACTION(() => {
      this.builder.requireModuleLevel("Declare", spanOf(keyword));
      this.builder.declare({
        kind: "declare",
        ...this.placeAndVisibility(modifiers),
        form,
        name,
        ...signature,
        library,
      });
    });
  });

  private readonly recordType = this.RULE("recordType", (modifiers: Modifiers): void => {
    this.CONSUME(SoftKeyword.Type);
    const name = this.identifier();
    this.ACTION(() => {
      const header = this.placeAndVisibility(modifiers);
      const fields: Declarator[] = [];
      const finish = (): void => this.builder.declare({ kind: "type", ...header, name, fields });
      this.builder.requireModuleLevel("Type", header);
      this.builder.open({ kind: "type", header, fields, finish });
    });
  });

  protected readonly fieldLine = this.RULE("fieldLine", (fields: Declarator[]): void => {
    do {
      const field = this.SUBRULE(this.declarator);
      this.ACTION(() => fields.push(field));
    } while (this.accept(Token.Comma));
  });

  private readonly enumeration = this.RULE("enumeration", (modifiers: Modifiers): void => {
    this.CONSUME(SoftKeyword.Enum);
    const name = this.identifier();
    this.ACTION(() => {
      const header = this.placeAndVisibility(modifiers);
      const members: EnumMember[] = [];
      const finish = (): void => this.builder.declare({ kind: "enum", ...header, name, members });
      this.builder.requireModuleLevel("Enum", header);
      this.builder.open({ kind: "enum", header, members, finish });
    });
  });

  protected readonly enumMember = this.RULE("enumMember", (members: EnumMember[]): void => {
    const name = this.identifier();
    const value = this.accept(Token.Equals) ? this.attempt(() => this.SUBRULE(this.expression)) : undefined;
    this.ACTION(() => members.push({ ...this.spanFrom(name.start), name, ...(value && { value }) }));
  });

  protected readonly implementation = this.RULE("implementation", (): void => {
    const keyword = this.CONSUME(SoftKeyword.Implements);
    const type = this.SUBRULE(this.typeName);
    this.ACTION(() => {
      this.builder.requireModuleLevel("Implements", spanOf(keyword));
      this.builder.declare({ kind: "implements", ...this.spanFrom(keyword.startOffset), type });
    });
  });

  protected readonly defaultType = this.RULE("defaultType", (): void => {
    const keyword = this.CONSUME(SoftKeyword.DefType);
    this.ACTION(() => {
      let letters = "";
      do letters += this.readLetterRange();
      while (this.accept(Token.Comma));
      const typeName = DEFAULT_TYPES[keyOf(keyword)]!;
      this.builder.declare({ kind: "defType", ...this.spanFrom(keyword.startOffset), typeName, letters });
    });
  });

  protected readonly moduleOption = this.RULE("moduleOption", (): void => {
    const keyword = this.CONSUME(SoftKeyword.Option);
    this.ACTION(() => {
      this.readOption();
      this.builder.requireModuleLevel("Option", spanOf(keyword));
    });
  });

  private readOption(): void {
    const { options } = this.builder;
    if (this.acceptWord("explicit")) {
      options.explicit = true;
    } else if (this.acceptWord("base")) {
      options.base = this.expectWord("0 or 1", "0", "1") === "1" ? 1 : 0;
    } else if (this.acceptWord("compare")) {
      options.compareText = this.expectWord("Text or Binary", "text", "binary", "database") === "text";
    } else if (this.acceptWord("compatible")) {
      options.compatible = true;
    } else if (this.acceptWord("vbasupport")) {
      options.vba = this.expectWord("0 or 1", "0", "1") === "1";
      options.compatible ||= options.vba;
    } else if (this.acceptWord("classmodule")) {
      options.classModule = true;
    } else if (this.acceptWord("private")) {
      this.expectWord("Module", "module");
      options.privateModule = true;
    } else {
      this.fail(syntaxMessages.unknownOption(this.LA(1).image), spanOf(this.LA(1)));
    }
  }

  /** Of a longer name, LibreOffice takes the first letter. */
  private readLetterRange(): string {
    const { start } = this;
    const readLetter = (): number => ALPHABET.indexOf(this.identifier().key[0]!);
    const first = readLetter();
    const last = this.acceptWord("-") ? readLetter() : first;
    if (first < 0 || last < first) this.fail(syntaxMessages.invalidLetterRange(), this.spanFrom(start));
    return ALPHABET.slice(first, last + 1);
  }

  private readModifiers(): Modifiers {
    const modifiers: Modifiers = { start: this.start, isStatic: false };
    this.MANY(() => {
      const word = keyOf(this.CONSUME(Token.Modifier));
      if (word === "static") modifiers.isStatic = true;
      else if (word === "public" || word === "private" || word === "global") modifiers.visibility = word;
    });
    // After a modifier only these can start something else than a variable; `Dim name As String` is no Name statement.
    if (["type", "enum", "property", "declare"].includes(keyOf(this.LA(1)))) promoteSoftKeyword(this.peek);
    return modifiers;
  }

  private placeAndVisibility({ start, visibility }: Modifiers): {
    start: number;
    end: number;
    visibility?: Visibility;
  } {
    return { start, end: this.end, ...(visibility && { visibility }) };
  }

  private skipInitialValue(name: Identifier): void {
    this.reportOnce(syntaxMessages.initialValue(name.text), spanOf(this.LA(1)));
    this.SKIP_TOKEN();
    this.SUBRULE(this.expression);
  }
}
