/** The tags that `translateRich` draws without a template. */
export const BUILT_IN_TAGS = ['b', 'i', 'em', 'strong', 'code', 'br'];

/** A message before it is written in any syntax. */
export type Phrase = readonly Piece[];

export type Piece = string | Param | Tag | Choice;

export interface Param {
  readonly kind: 'param';
  readonly name: string;
}

export interface Tag {
  readonly kind: 'tag';
  readonly name: string;
  /** Absent from a tag that closes itself. */
  readonly children?: Phrase;
}

/** A plural or a select. */
export interface Choice {
  readonly kind: 'choice';
  readonly name: string;
  readonly type: string;
  readonly branches: readonly (readonly [selector: string, phrase: Phrase])[];
}

/** A text in another language, as the project's translators gave it. */
export interface Carried {
  readonly phrase: Phrase;
  readonly needsReview: boolean;
}

/** Every piece, also those in tags and branches. */
export function allPieces(phrase: Phrase): Piece[] {
  return phrase.flatMap((piece) => {
    if (typeof piece === 'string' || piece.kind === 'param') return piece;
    const inner = piece.kind === 'tag' ? piece.children : piece.branches.flatMap(([, own]) => own);
    return [piece, ...allPieces(inner ?? [])];
  });
}

/** The select of a condition. */
export function either(name: string, yes: Phrase, no: Phrase): Choice {
  const branches: Choice['branches'] = [
    ['true', yes],
    ['other', no],
  ];
  return { kind: 'choice', name, type: 'select', branches };
}

/** The names of its params and tags, in their order. */
export function namesOf(phrase: Phrase): string[] {
  return [
    ...new Set(allPieces(phrase).flatMap((piece) => (typeof piece === 'string' ? [] : piece.name))),
  ];
}

export function renamed(phrase: Phrase, nameOf: (name: string) => string): Phrase {
  return phrase.map((piece): Piece => {
    if (typeof piece === 'string') return piece;
    const name = nameOf(piece.name);
    if (piece.kind === 'param') return { ...piece, name };
    if (piece.kind === 'tag')
      return { ...piece, name, children: piece.children && renamed(piece.children, nameOf) };
    const branches = piece.branches.map(
      ([selector, own]) => [selector, renamed(own, nameOf)] as const,
    );
    return { ...piece, name, branches };
  });
}
