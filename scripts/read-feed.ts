export { readFeed } from '../src/publish/read-feed.ts';
