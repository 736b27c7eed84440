import { bytesOf, MEDIA_TYPES } from '../../feeds/formats.ts';
import { element, saveFile } from '../shared/browser.ts';
import { runTool } from '../shared/forms/run-tool.ts';
import { PURPOSES } from './download-form.ts';
import type { Offer } from './purpose.ts';

const form = element('form.download');
const purpose = PURPOSES.find(({ path }) => path === form.dataset['purpose']);
if (!purpose) throw new Error('The form has no purpose.');

runTool(purpose.questions);

form.addEventListener('click', ({ target }) => {
  if ((target as Element).closest('[data-download]')) void save(purpose.file());
});

async function save(file: Offer['file']): Promise<void> {
  if (file) saveFile(file.name, new Blob([await bytesOf(file)], { type: MEDIA_TYPES[file.format] }));
}
