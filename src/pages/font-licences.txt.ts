import sans from '@fontsource/source-sans-3/LICENSE?raw';
import serif from '@fontsource/source-serif-4/LICENSE?raw';

// The Open Font License asks that it travel with the fonts.
export function GET(): Response {
  return new Response(`Source Sans 3, by Adobe\n\n${sans}\n\nSource Serif 4, by Adobe\n\n${serif}`);
}
