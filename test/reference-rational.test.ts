import { runCases } from './reference';

runCases('rational', 'inputs', 'field', 'functions', 'singular', 'minimal-solutions');
