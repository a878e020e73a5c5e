/** How an integration ended. The library's types are made from this file, so it imports nothing. */
export type IntegrationStatus = 'converged' | 'divergent' | 'not-converged';
