// The variance of the increments is passed where their standard deviation belongs.
// loses: double-well-moment
// diagnosis: variance-as-sigma
package wrong.varianceestimators;

import java.util.random.RandomGenerator;
import mcgrade.api.Estimate;
import mcgrade.api.StoppingRule;
import reference.ReferenceVarianceEstimators;

public class VarianceUsedAsSigma extends ReferenceVarianceEstimators {
    @Override
    public Estimate doubleWellMoment(int power, double sigma, StoppingRule rule, RandomGenerator rng) {
        return super.doubleWellMoment(power, sigma * sigma, rule, rng);
    }
}
