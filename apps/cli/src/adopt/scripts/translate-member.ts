import ts from 'typescript';
import { descendants } from '../../code/route-tree';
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

  /** @param tests The text of the project's tests, which may create a class with `new`. */
  constructor(
    private readonly run: Run,
    private readonly tests: string,
  ) {
    const templates = run.sources.components.map(({ template }) => template?.text);
    this.code = [...run.sources.scripts.map(({ file }) => file.text), ...templates].join('\n');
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
    if (
      !member.parent ||
      !ts.isClassElement(member) ||
      ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static
    )
      return ONCE;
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
      !this.hasKin(field.parent) &&
      !metadata?.getText().includes(`'${name}`)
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
    return isCreated ? `${name} is created with "new", and so cannot inject.` : undefined;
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
    return new RegExp(`(\\.|\\]=")${escaped(name)}\\b(?!\\s*(\\(|<|\\.bind\\())`).test(this.code);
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
