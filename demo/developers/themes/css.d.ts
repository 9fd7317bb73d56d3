/** The build gives a style sheet's text as it is written. */
declare module '*.css' {
  const text: string;
  export default text;
}
