export { siteProblems } from '../src/publish/verify/site-problems.ts';
