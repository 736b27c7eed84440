import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as rolldown from 'rolldown';

const BUNDLERS = {
  async rolldown(path) {
    const { output } = await rolldown.build({
      input: path,
      write: false,
      logLevel: 'silent',
      output: { minify: true },
    });
    return output[0].code;
  },
  async esbuild(path) {
    const options = { bundle: true, minify: true, format: 'esm', write: false };
    return (await esbuild.build({ entryPoints: [path], ...options })).outputFiles[0].text;
  },
};

/** The bytes of a program with all that it imports, minified and gzipped, by each bundler. */
export async function bundledSizes(path) {
  const sizes = {};
  for (const [name, bundle] of Object.entries(BUNDLERS)) sizes[name] = gzipSync(await bundle(path)).length;
  return sizes;
}
