/** The colours that an own calendar can have. Each name is a CSS colour too, as a feed's COLOR must be (RFC 7986). */
export const COLOURS = {
  blue: '#1f5fbf',
  green: '#2b7a33',
  orange: '#b85a00',
  purple: '#7445b0',
  teal: '#008080',
  brown: '#7d5233',
  pink: '#b8338a',
  grey: '#5f6670',
} as const;

export type Colour = keyof typeof COLOURS;

export const COLOUR_NAMES = Object.keys(COLOURS) as Colour[];
export const DEFAULT_COLOUR: Colour = 'teal';
