import { runCases } from './reference';

runCases(1);
