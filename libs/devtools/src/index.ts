export { withDevtools } from './with-devtools';
