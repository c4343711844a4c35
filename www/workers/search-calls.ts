// What the page for building and searching asks of a thread.
export const searchCalls = {};
