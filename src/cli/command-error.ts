/** A problem that the user can fix. Its message is printed without a stack trace. */
export class CommandError extends Error {}
