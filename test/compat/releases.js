/** The commit of every release, oldest first. Each has a recording and a TypeScript program here. */
export const RELEASES = ['cc96fc5', 'ec5eb7d', '522ff45', '12a9072'];
