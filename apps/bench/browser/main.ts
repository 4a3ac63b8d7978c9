import { endurance } from './scenarios/endurance';
import { linear } from './scenarios/linear';
import { page } from './scenarios/page';
import { plural } from './scenarios/plural';
import { scale } from './scenarios/scale';
import { service } from './scenarios/service';
import { widgets } from './scenarios/widgets';

const scenarios = { page, plural, scale, service, linear, endurance, widgets };

declare global {
  /** What the runner calls in each tab. */
  var bench: typeof scenarios;
}

globalThis.bench = scenarios;
