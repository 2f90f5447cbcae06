// The variance of the mean is passed where its standard deviation belongs.
// loses: interval, run-until
// diagnosis: variance-as-standard-error
package wrong.varianceestimators;

import mcgrade.api.Estimate;
import reference.ReferenceVarianceEstimators;

public class VarianceAsStandardError extends ReferenceVarianceEstimators {
    @Override
    public Estimate interval(double[] values, double variance, double level) {
        return super.interval(values, variance * Math.max(variance, 0) / values.length, level);
    }
}
