import { bytesOf, MEDIA_TYPES } from '../../feeds/formats.ts';
import { DOWNLOAD, offered } from '../tools/download.ts';
import { element } from './document.ts';
import { runTool } from './tool.ts';

runTool([DOWNLOAD]);

element('form.tool').addEventListener('click', ({ target }) => {
  if (!offered.file || !(target as Element).closest('[data-download]')) return;
  const { selection, format, name } = offered.file;
  const address = URL.createObjectURL(new Blob([bytesOf(selection, format)], { type: MEDIA_TYPES[format] }));
  Object.assign(document.createElement('a'), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
});
