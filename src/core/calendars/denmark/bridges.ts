export { BRIDGE_YEARS, bridgesOf } from './dk-bridge-days.ts';
