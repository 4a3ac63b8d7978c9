import {
  internalJoinParts as joinParts,
  internalScanContent as scanContent,
  type Content,
  type InternalPiece as Piece,
  type Placeholder,
} from 'ngx-i18n-store/formats';
import type { Job } from '../provider';
import { printsNumber, targetBranches, type Choice } from './target-branches';

/** The placeholders of a run that print the number of its plural, each with an example of that. */
export type Examples = ReadonlyMap<Placeholder, number>;

type Rewrite = (run: Content, examples: Examples) => Content;

/** The plural that a run is a branch of. */
interface Count {
  readonly choice: Choice;
  readonly example: number;
}

/**
 * Rewrites the words of a message for another language. `rewrite` is given each sentence that the
 * message can show there, with its syntax as placeholders: "You have {n, plural, …}" is one sentence
 * for each plural form of that language.
 */
export function mapSentences(content: Content, job: Job, rewrite: Rewrite): Content {
  function mapRun(pieces: readonly Piece[], count?: Count): Content {
    const [only, ...others] = pieces.filter((piece) => piece.kind === 'choice');
    if (only && !others.length && canEnter(pieces, only)) {
      const at = pieces.indexOf(only);
      return mapChoice(only, pieces.slice(0, at), pieces.slice(at + 1), count);
    }
    const hidden = new Map<Placeholder | string, Content>();
    const examples = new Map<Placeholder, number>();
    const run = pieces.map((piece) => {
      if (piece.kind === 'text') return piece.raw;
      if (piece.kind === 'choice') {
        const standIn = { name: 'ICU' };
        hidden.set(standIn, mapChoice(piece, [], [], count));
        return standIn;
      }
      const part =
        piece.kind === 'placeholder' ? piece.placeholder : { name: 'SYNTAX', text: piece.raw };
      if (piece.kind !== 'placeholder') hidden.set(part, [piece.raw]);
      if (count && printsNumber(piece, count.choice)) examples.set(part, count.example);
      return part;
    });
    return rewrite(joinParts(run), examples).flatMap((part) => hidden.get(part) ?? part);
  }

  function mapChoice(choice: Choice, before: Piece[], after: Piece[], outer?: Count): Content {
    const branches = targetBranches(choice, job);
    const bodies = branches.map(({ pieces, example }) => {
      const count = example === undefined ? outer : { choice, example };
      return [...joinParts(mapRun([...before, ...pieces, ...after], count))];
    });
    const start = before.length ? takeSharedStart(bodies) : '';
    const end = after.length ? takeSharedEnd(bodies) : '';
    const parts = branches.flatMap(({ head }, index) => [head, ...(bodies[index] ?? []), '}']);
    return [start, choice.head, ...parts, choice.tail, end];
  }

  return joinParts(mapRun(scanContent(content)));
}

/** Whether the text around a choice may go into its branches, where a `#` would mean something else. */
function canEnter(pieces: readonly Piece[], choice: Choice): boolean {
  const around = pieces.flatMap((piece) => {
    if (piece.kind === 'choice') return [];
    return piece.kind === 'placeholder' ? (piece.placeholder.text ?? '{}') : piece.raw;
  });
  const isAngulars = choice.name.startsWith('VAR_');
  return !isAngulars && around.some((text) => text.trim()) && !around.join('').includes('#');
}

/** Takes the words off the bodies that all of them start with. */
function takeSharedStart(bodies: Content[number][][]): string {
  const texts = bodies.map(([first]) => (typeof first === 'string' ? first : ''));
  const words = /^[^#{}']*/.exec(texts[0] ?? '')?.[0].match(/\S*\s+/g) ?? [];
  let shared = '';
  for (const word of words) {
    if (!texts.every((text) => text.startsWith(shared + word))) break;
    shared += word;
  }
  if (shared) bodies.forEach((body, index) => (body[0] = texts[index]?.slice(shared.length) ?? ''));
  return shared;
}

/** The same for the words that all of them end with. */
function takeSharedEnd(bodies: Content[number][][]): string {
  const texts = bodies
    .map((body) => body.at(-1))
    .map((last) => (typeof last === 'string' ? last : ''));
  const words =
    texts[0]
      ?.split(/[#{}']/)
      .at(-1)
      ?.match(/\s+\S*/g) ?? [];
  let shared = '';
  for (const word of words.reverse()) {
    if (!texts.every((text) => text.endsWith(word + shared))) break;
    shared = word + shared;
  }
  if (shared)
    bodies.forEach((body, index) =>
      body.splice(-1, 1, texts[index]?.slice(0, -shared.length) ?? ''),
    );
  return shared;
}
