import { runCases } from './reference';

runCases('weights', 'orthpol', 'opq', 'adaptive');
