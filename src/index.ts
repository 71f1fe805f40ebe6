export type { Bandwidth } from "./distribution/bandwidth.ts";
export {
  type ConfidenceInterval,
  type ConfidenceOptions,
  confidenceInterval,
} from "./distribution/confidence-interval.ts";
export { type KdeOptions, type KdeRandomOptions, kde, kdeRandom } from "./distribution/kde.ts";
export type { KernelName } from "./distribution/kernels.ts";
export { NormalDist } from "./distribution/normal-dist.ts";
export type { Seed } from "./distribution/random/seed.ts";
export { StatisticsError, type StatisticsErrorCode } from "./input/errors.ts";
export type {
  Computed,
  DecimalLike,
  FractionLike,
  Missing,
  Numeric,
  Options,
  Rooted,
  Total,
  WeightedOptions,
} from "./input/types.ts";
export { geometricMean } from "./stats/centre/geometric-mean.ts";
export { harmonicMean } from "./stats/centre/harmonic-mean.ts";
export { fmean, mean } from "./stats/centre/mean.ts";
export { median } from "./stats/centre/median.ts";
export { type GroupedOptions, medianGrouped } from "./stats/centre/median-grouped.ts";
export { medianHigh, medianLow, type OrdinalOptions } from "./stats/centre/median-member.ts";
export { frequencies, mode, multimode } from "./stats/centre/mode.ts";
export { rootMeanSquare } from "./stats/centre/root-mean-square.ts";
export { type SumOptions, sum } from "./stats/centre/sum.ts";
export { trimmedMean, winsorizedMean } from "./stats/centre/trimmed-mean.ts";
export { maxIndex, minIndex } from "./stats/order/extreme-index.ts";
export { max, min, range } from "./stats/order/extremes.ts";
export { type Histogram, type HistogramOptions, histogram } from "./stats/order/histogram.ts";
export type { QuantileMethod, QuartileMethod } from "./stats/order/methods.ts";
export { type BoxPlot, boxPlot, type OutlierOptions, type Outliers, outliers } from "./stats/order/outliers.ts";
export { percentile, type QuantileOptions, quantile } from "./stats/order/quantile.ts";
export { quantileRank } from "./stats/order/quantile-rank.ts";
export { type QuantilesOptions, quantiles } from "./stats/order/quantiles.ts";
export { iqr, type QuartileOptions, quartiles } from "./stats/order/quartiles.ts";
export { type RankOptions, rank } from "./stats/order/rank.ts";
export { type CorrelationOptions, correlation } from "./stats/relation/correlation.ts";
export {
  type CorrelationMatrix,
  type CorrelationMatrixOptions,
  correlationMatrix,
} from "./stats/relation/correlation-matrix.ts";
export { covariance } from "./stats/relation/covariance.ts";
export {
  linearRegression,
  type Regression,
  type RegressionOptions,
  type RegressionWithErrors,
} from "./stats/relation/linear-regression.ts";
export type { PairOptions } from "./stats/relation/pair-options.ts";
export { coefficientOfVariation } from "./stats/spread/coefficient-of-variation.ts";
export { meanAbsoluteDeviation } from "./stats/spread/mean-absolute-deviation.ts";
export { medianAbsoluteDeviation } from "./stats/spread/median-absolute-deviation.ts";
export { kurtosis, type ShapeOptions, skewness } from "./stats/spread/shape.ts";
export { standardError } from "./stats/spread/standard-error.ts";
export { pstdev, pvariance, stdev, type VarianceOptions, variance } from "./stats/spread/variance.ts";
export { zscores } from "./stats/spread/zscores.ts";
export { CoMoments, type CoMomentsState } from "./stream/co-moments.ts";
export { Moments, type MomentsOptions, type MomentsState } from "./stream/moments.ts";
export { QuantileSketch, type QuantileSketchOptions, type QuantileSketchState } from "./stream/quantile-sketch.ts";
export { type RollingOptions, type RollingStatistic, rolling } from "./stream/rolling/rolling.ts";
export { type DescribeOptions, type Description, describe } from "./summary/describe.ts";
export { DescriptiveStats, type DescriptiveStatsJSON } from "./summary/descriptive-stats.ts";
export type { StatisticName } from "./summary/statistic-types.ts";
export type {
  ColumnSummary,
  DateColumnSummary,
  Figure,
  GroupedTableSummary,
  GroupSummary,
  NumberColumnSummary,
  TableSummary,
  TextColumnSummary,
} from "./summary/table-summary.ts";
export { describeTable, type TableOptions } from "./table/records/describe-table.ts";
