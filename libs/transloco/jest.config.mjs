import { angularProject } from '../../tools/jest/preset.mjs';

export default angularProject(import.meta.dirname);
