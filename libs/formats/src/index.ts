export type {
  Catalogue,
  CatalogueFormat,
  Content,
  ParsedCatalogue,
  Placeholder,
  Unit,
  UnitFile,
  UnitLocation,
  UnitState,
} from './catalogue';
export { isTranslated } from './content/is-translated';
export { mapText } from './content/map-text';
export { messageToContent } from './content/message-to-content';
export { sourceMessage, targetMessage } from './content/unit-message';
export type { MessageOptions } from './content/unit-message';
export { readCatalogue } from './read-catalogue';
export { sourceTextIds } from './source-text/source-text-ids';
export type { SourceTextIds } from './source-text/source-text-ids';
export { sourceTextUnits } from './source-text/source-text-units';
export { updateCatalogue } from './update-catalogue';
export { writeCatalogue } from './write-catalogue';

// For this package's command line only. Names that start with `internal` may change in any release.
export { targetFaults as internalTargetFaults } from './angular/target-faults';
export { joinParts as internalJoinParts } from './content/content';
export {
  holdsWork as internalHoldsWork,
  joinSegments as internalJoinSegments,
} from './content/is-translated';
export { readLargeCatalogue as internalReadLargeCatalogue } from './read-large-catalogue';
export { UNIT_OR_COMMENT as internalUnitOrComment } from './xml/parse-lazily';
export { hasLooseBrace as internalHasLooseBrace } from './content/loose-braces';
export { messageToTarget as internalMessageToTarget } from './content/message-to-target';
export { NOT_IN_XML as internalNotInXml } from './xml/markup';
export {
  trimBranch as internalTrimBranch,
  withIcuBranches as internalWithIcuBranches,
} from './content/angular-branches';
export { joinTokens as internalJoinTokens } from './content/join-tokens';
export type { Token as InternalToken } from './content/join-tokens';
export { publicName as internalPublicName } from './content/placeholder-names';
export {
  piecesToParts as internalPiecesToParts,
  scanContent as internalScanContent,
} from './content/scan-content';
export type { Piece as InternalPiece } from './content/scan-content';
