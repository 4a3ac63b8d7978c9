import { collapse } from '../../text/read-text';
import type { Carried, Phrase, Piece } from '../messages/phrase';
import type { Report } from '../report';
import type { Draft } from '../templates/draft';
import type { AngularMessage } from './angular-messages';
import type { ExistingTranslations, Target } from './existing-translations';
import type { Origin } from './origin';
import { isRearranged, unwrapped } from './outer-markup';
import { contentAt, readTarget, TargetFault, type TargetNode } from './read-target';

/** Turns the translations of one template's messages into phrases. */
export class TemplateCarrier {
  constructor(
    private readonly messages: ReadonlyMap<number, AngularMessage>,
    private readonly existing: ExistingTranslations,
    private readonly report: Report,
  ) {}

  customId({ marked, holder }: Origin): string | undefined {
    return holder === undefined ? this.messages.get(marked ?? -1)?.customId : undefined;
  }

  translations(draft: Draft, origin: Origin): Map<string, Carried> {
    const carried = new Map<string, Carried>();
    for (const language of this.existing.languages) {
      const used: Target[] = [];
      try {
        const phrase = this.phraseIn(language, draft, origin, used);
        const needsReview = used.some((target) => target.needsReview);
        if (phrase && used.length) carried.set(language, { phrase, needsReview });
      } catch (error) {
        if (!(error instanceof TargetFault) || !used[0]) throw error;
        this.report.notCarried(used.at(-1) ?? used[0], error.message);
      }
    }
    return carried;
  }

  /** Whether a translation places the icons or the markup around a draft otherwise than the source. */
  rearranges(origin: Origin): boolean {
    return this.existing.languages.some((language) => {
      try {
        return isRearranged(this.ownNodes(language, origin, []) ?? [], origin);
      } catch (error) {
        if (error instanceof TargetFault) return false;
        throw error;
      }
    });
  }

  /** @param used Gains the translations that go into it. */
  private nodesAt(offset: number, language: string, used: Target[]): readonly TargetNode[] {
    const message = this.messages.get(offset);
    if (!message) return [];
    const target = this.existing.find(language, message.ids);
    if (target) used.push(target);
    return readTarget(target?.content ?? message.content, message, (inner) =>
      this.nodesAt(inner, language, used),
    );
  }

  /** `undefined` if the translation leaves out the element that holds the draft. */
  private ownNodes(
    language: string,
    { marked = -1, holder }: Origin,
    used: Target[],
  ): readonly TargetNode[] | undefined {
    const whole = this.nodesAt(marked, language, used);
    return holder === undefined ? whole : contentAt(whole, holder);
  }

  private phraseIn(
    language: string,
    draft: Draft,
    origin: Origin,
    used: Target[],
  ): Phrase | undefined {
    const phraseOf = (nodes: readonly TargetNode[]): Phrase =>
      tidy(draft.translate(nodes), origin.keepsSpace);

    if (origin.marked === undefined) {
      // Angular translates a plural or select even where nothing marks it.
      const withIcu = (phrase: Phrase): Phrase =>
        phrase.flatMap((piece) => {
          const offset = draft.icuOffsets.get(piece);
          if (offset !== undefined) return phraseOf(this.nodesAt(offset, language, used));
          const isTag = typeof piece !== 'string' && piece.kind === 'tag';
          return isTag ? { ...piece, children: piece.children && withIcu(piece.children) } : piece;
        });
      return withIcu(draft.phrase);
    }
    const own = this.ownNodes(language, origin, used);
    return own && trim(phraseOf(unwrapped(own, origin)), origin.hasSpace);
  }
}

/** Joins texts, and what an `@if` and its `@else` became. */
function tidy(phrase: Phrase, keepsSpace: boolean): Phrase {
  const pieces: Piece[] = [];
  for (const piece of phrase) {
    const joined = join(pieces.at(-1), piece);
    if (joined === undefined) pieces.push(piece);
    else pieces[pieces.length - 1] = joined;
  }
  return pieces.map((piece) => {
    if (typeof piece === 'string') return keepsSpace ? piece : collapse(piece);
    if (piece.kind === 'tag')
      return { ...piece, children: piece.children && tidy(piece.children, keepsSpace) };
    if (piece.kind === 'param') return piece;
    return {
      ...piece,
      branches: piece.branches.map(([key, own]) => [key, tidy(own, keepsSpace)] as const),
    };
  });
}

function join(first: Piece | undefined, second: Piece): Piece | undefined {
  if (typeof first === 'string' && typeof second === 'string') return first + second;
  if (typeof first !== 'object' || typeof second === 'string') return undefined;
  if (first.kind !== 'choice' || second.kind !== 'choice' || first.name !== second.name)
    return undefined;
  const selectors = [first, second].map(({ branches }) => branches.map(([key]) => key).join());
  if (selectors.some((list) => list !== 'true,other')) return undefined;
  const branches = first.branches.map(
    ([key, own], i) => [key, [...own, ...(second.branches[i]?.[1] ?? [])]] as const,
  );
  return { ...first, branches };
}

function trim(phrase: Phrase, { before, after }: Origin['hasSpace']): Phrase {
  return phrase.map((piece, index) => {
    if (typeof piece !== 'string') return piece;
    const text = before && index === 0 ? piece.trimStart() : piece;
    return after && index === phrase.length - 1 ? text.trimEnd() : text;
  });
}
