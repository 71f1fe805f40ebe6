// A Gaussian naive Bayes classifier: which citrus is it, given its weight and width? The fruit are synthetic.
import { NormalDist, sum } from "exactstats";

const training = {
  lime: { grams: [62, 71, 58, 80, 67], millimetres: [47, 50, 45, 52, 49] },
  lemon: { grams: [98, 112, 87, 121, 104], millimetres: [55, 59, 53, 60, 56] },
  orange: { grams: [152, 178, 139, 165], millimetres: [70, 75, 67, 71] },
};

const models = Object.entries(training).map(([kind, { grams, millimetres }]) => ({
  kind,
  prior: grams.length,
  weight: NormalDist.fromSamples(grams),
  width: NormalDist.fromSamples(millimetres),
}));

function classify(grams, millimetres) {
  // "Naive" means that the features count as independent, so their densities multiply.
  const scores = models.map(({ prior, weight, width }) => prior * weight.pdf(grams) * width.pdf(millimetres));
  const verdicts = models.map(({ kind }, i) => `${kind} ${((100 * scores[i]) / sum(scores)).toFixed(0)}%`);
  console.log(`${grams} g, ${millimetres} mm: ${verdicts.join(", ")}`);
}

classify(65, 48);
classify(84, 52);
classify(133, 64);
