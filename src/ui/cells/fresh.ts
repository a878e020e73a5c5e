/** The cell that the user has just added, during its first rendering only. Its view may then begin with an editor open. */
export const fresh: { id?: string } = {};
