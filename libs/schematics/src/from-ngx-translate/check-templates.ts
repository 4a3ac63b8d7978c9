import { templatesOf } from '../code/templates-of';
import type { Migration } from '../moving/migration';
import { formatNote } from '../moving/note-lines';

/** An element with the bare directive, whose content starts with a binding. */
const BOUND_CONTENT =
  /<[\w-]+(\s+[^\s=<>]+(="[^"]*")?)*?\s+(ngx-)?translate(\s+[^\s=<>]+(="[^"]*")?)*\s*>[^<{]*\{\{/g;

/** Notes each directive that will show another text than it did. */
export function checkTemplates({ file, notes }: Migration): void {
  for (const template of templatesOf(file)) {
    for (const match of template.text.matchAll(BOUND_CONTENT)) {
      const line = template.file.text.slice(0, template.start + match.index).split('\n').length;
      const text = 'The directive now follows this binding, where it kept the first key.';
      notes.push(formatNote(`${template.file.path}:${line}`, match[0], text));
    }
  }
}
