// jStat ships no types; these are the two functions that normal.ts calls.
declare module 'jstat' {
  const jStat: {
    normal: {
      cdf(x: number, mean: number, sigma: number): number;
      inv(share: number, mean: number, sigma: number): number;
    };
  };
  export default jStat;
}
