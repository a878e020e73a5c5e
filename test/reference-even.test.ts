import { runCases } from './reference';

runCases(0);
