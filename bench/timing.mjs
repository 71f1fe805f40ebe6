/** Each job's milliseconds, in the best of several passes. The jobs take turns, so that noise hits them alike. */
export function bestTimes(jobs, passes) {
  const best = jobs.map(() => Infinity);
  for (let pass = 0; pass < passes; pass++) {
    jobs.forEach((job, i) => {
      const start = performance.now();
      if (Number.isNaN(job())) throw new Error(`${job} gave NaN`);
      best[i] = Math.min(best[i], performance.now() - start);
    });
  }
  return best;
}
