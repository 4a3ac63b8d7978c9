import ts from 'typescript';
import { property } from '../../code/property';
import { descendants } from '../../code/descendants';
import type { TextFile } from '../../files/text-file';
import { decorated } from '../../text/components';
import type { Run } from '../run';
import { gapBefore } from './imports';

const INJECTED = ['Component', 'Directive', 'Injectable', 'Service'];
const RUNS_ONCE = /^ng(OnInit|After(Content|View)Init)$/;
/** These call their argument at once. */
const ARRAY_METHOD = /\.(map|flatMap|filter|forEach|reduce|from)$/;

const ONCE =
  'It is evaluated once, and so would not follow a switch. Use the key where the text is shown.';

/** Gives classes the member `t` that translates. */
export class TranslateMembers {
  private readonly names = new Map<ts.ClassDeclaration, string>();
  /** All the code, in which a word can be looked for. */
  private readonly code: string;
  /** The code of each provider that runs while the application starts. */
  private readonly initializers: readonly string[];

  /** @param tests The text of the project's tests, which may create a class with `new`. */
  constructor(
    private readonly run: Run,
    private readonly tests: string,
  ) {
    const templates = run.sources.components.map(({ template }) => template?.text);
    this.code = [...run.sources.scripts.map(({ file }) => file.text), ...templates].join('\n');
    this.initializers = run.sources.scripts
      .filter(({ file }) => /initializer/i.test(file.text))
      .flatMap(({ source }) => descendants(source))
      .filter((node) =>
        /^(provide\w+Initializer|\w+_INITIALIZER)$/.test(
          (ts.isCallExpression(node) ? node.expression : property(node, 'provide'))?.getText() ??
            '',
        ),
      )
      .map((node) => node.getText());
  }

  /** Why `this.t()` cannot stand in the place of a node, if it cannot. */
  obstacle(node: ts.Node): string | undefined {
    let isDeferred = false;
    let member = node;
    while (member.parent && !ts.isClassLike(member.parent)) {
      if (ts.isArrowFunction(member)) isDeferred ||= !isCalledAtOnce(member);
      else if (ts.isFunctionLike(member))
        return 'It is in a function that has no injector. Use injectTranslate() where that is called.';
      member = member.parent;
    }
    if (!member.parent || !ts.isClassElement(member)) return ONCE;
    if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static)
      return 'It is in a static member, which has no injector.';
    const name = member.name?.getText() ?? '';
    const runsOnce =
      !ts.isFunctionLike(member) || ts.isConstructorDeclaration(member) || RUNS_ONCE.test(name);
    if (runsOnce && !isDeferred) return ONCE;
    if (ts.isMethodDeclaration(member) && this.isHandedOn(member, name))
      return `${name} is handed on as a function, and would have no "this".`;
    return this.classObstacle(member.parent);
  }

  /** Whether a field that holds nothing but a text can be a getter, which follows the language. */
  canBeGetter(field: ts.Node): field is ts.PropertyDeclaration {
    if (!ts.isPropertyDeclaration(field) || this.classObstacle(field.parent)) return false;
    const isPlain = (field.modifiers ?? []).every(
      ({ kind }) =>
        (kind >= ts.SyntaxKind.PrivateKeyword && kind <= ts.SyntaxKind.PublicKeyword) ||
        kind === ts.SyntaxKind.ReadonlyKeyword,
    );
    const name = field.name.getText();
    const { metadata } = decorated(field.parent) ?? {};
    const template =
      this.run.sources.components.find(({ declaration }) => declaration === field.parent)?.template
        ?.text ?? '';
    const isAssigned =
      new RegExp(`\\.${escaped(name)}\\s*(\\+|\\?\\?|\\|\\|)?=(?!=)`).test(
        this.code + this.tests,
      ) ||
      new RegExp(`["';]\\s*${escaped(name)}\\s*\\+?=(?!=)|\\)\\]="${escaped(name)}"`).test(
        template.replace(/"\s+[\w-]+=/g, '" '),
      );
    return (
      isPlain &&
      !isAssigned &&
      !this.isSharedWithKin(field) &&
      !(metadata && property(metadata, 'inputs')?.getText().includes(name))
    );
  }

  /** The call that translates at a node, such as `this.t`. Its class gains the member. */
  callAt(node: ts.Node): string {
    const owner = ts.findAncestor(node, ts.isClassDeclaration) as ts.ClassDeclaration;
    const name = this.names.get(owner) ?? existingMember(owner) ?? this.addMember(owner);
    this.names.set(owner, name);
    return `this.${name}`;
  }

  private addMember(owner: ts.ClassDeclaration): string {
    const { sources, imports, edits } = this.run;
    // A name with `#` cannot clash with one of a base class or a subclass.
    const isFree =
      !this.hasKin(owner) && !sources.checker.getTypeAtLocation(owner).getProperty('t');
    const inject = imports.forCode(owner.getSourceFile(), 'injectTranslate');
    const first = owner.members[0] as ts.ClassElement;
    const gap = gapBefore(first);
    const end =
      /;\s*$/m.test(owner.getSourceFile().text.replace(/`[^`]*`/g, '')) || gap === ' ' ? ';' : '';
    const declaration = `${isFree ? 'private readonly t' : 'readonly #t'} = ${inject}()${end}`;
    edits.of(sources.fileOf(owner) as TextFile).insert(owner.members.pos, gap + declaration);
    return isFree ? 't' : '#t';
  }

  private classObstacle(owner: ts.Node): string | undefined {
    const { kind = '', declaration } = decorated(owner) ?? {};
    if (kind === 'Pipe') return 'A pipe remembers its result, and so would not follow a switch.';
    if (!declaration || !INJECTED.includes(kind))
      return 'Angular does not create its class, which therefore cannot inject.';
    const name = declaration.name?.text ?? '';
    const isCreated = new RegExp(`\\bnew\\s+${escaped(name)}\\b`).test(this.code + this.tests);
    if (isCreated) return `${name} is created with "new", and so cannot inject.`;
    return this.initializers.some((code) => new RegExp(`\\b${escaped(name)}\\b`).test(code))
      ? `An initializer uses ${name}, and may run before any text is loaded.`
      : undefined;
  }

  /** A getter cannot override a field, nor a field a getter. */
  private isSharedWithKin(field: ts.PropertyDeclaration): boolean {
    const { checker, scripts } = this.run.sources;
    const name = field.name.getText();
    const inherited = (owner: ts.Node): (ts.Declaration | undefined)[] =>
      (checker.getTypeAtLocation(owner).getBaseTypes() ?? []).map(
        (base) => base.getProperty(name)?.valueDeclaration,
      );
    const overriders = scripts
      .flatMap(({ source }) => source.statements.filter(ts.isClassDeclaration))
      .filter(({ members }) => members.some((member) => member.name?.getText() === name));
    return (
      inherited(field.parent).some(Boolean) ||
      overriders.some((owner) => inherited(owner).includes(field))
    );
  }

  private hasKin(owner: ts.ClassLikeDeclaration): boolean {
    const hasBase = owner.heritageClauses?.some(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    );
    return (
      hasBase || new RegExp(`\\bextends\\s+${escaped(owner.name?.text ?? '')}\\b`).test(this.code)
    );
  }

  private isHandedOn(method: ts.MethodDeclaration, name: string): boolean {
    if (descendants(method).some(({ kind }) => kind === ts.SyntaxKind.ThisKeyword)) return false;
    const { checker, scripts, components } = this.run.sources;
    const template =
      components.find(({ declaration }) => declaration === method.parent)?.template?.text ?? '';
    const isUncalled = ({ parent }: ts.Node): boolean =>
      !(
        ts.isCallExpression(parent) &&
        parent.arguments.every((each) => !each.getText().endsWith(name))
      ) && !ts.isPropertyAccessExpression(parent);
    const reads = scripts
      .filter(({ file }) => file.text.includes(`.${name}`))
      .flatMap(({ source }) => descendants(source).filter(ts.isPropertyAccessExpression))
      .filter(
        (node) =>
          node.name.text === name && checker.getSymbolAtLocation(node)?.valueDeclaration === method,
      );
    return template.includes(`]="${name}"`) || reads.some(isUncalled);
  }
}

function isCalledAtOnce({ parent }: ts.ArrowFunction): boolean {
  return ts.isCallExpression(parent) && ARRAY_METHOD.test(parent.expression.getText());
}

function existingMember({ members }: ts.ClassDeclaration): string | undefined {
  const member = members
    .filter(ts.isPropertyDeclaration)
    .find(({ initializer }) => initializer?.getText() === 'injectTranslate()');
  return member?.name.getText();
}

function escaped(name: string): string {
  return name.replace(/[^\w]/g, '\\$&');
}
