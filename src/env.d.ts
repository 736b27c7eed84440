/// <reference types="astro/client" />

declare module 'virtual:almanak/input' {
  const input: import('./config/site-input.ts').SiteInput;
  export default input;
}
