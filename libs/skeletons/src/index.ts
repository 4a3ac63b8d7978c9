export { parseSkeleton } from './parse-skeleton';
