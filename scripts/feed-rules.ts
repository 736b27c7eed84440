export { feedProblems } from '../src/publish/verify/feed-problems.ts';
