// The increments have the variance sigma.
// loses: double-well-moment
// diagnosis: sigma-as-variance
package wrong.varianceestimators;

import java.util.random.RandomGenerator;
import mcgrade.api.Estimate;
import mcgrade.api.StoppingRule;
import reference.ReferenceVarianceEstimators;

public class SigmaTakenAsVariance extends ReferenceVarianceEstimators {
    @Override
    public Estimate doubleWellMoment(int power, double sigma, StoppingRule rule, RandomGenerator rng) {
        return super.doubleWellMoment(power, Math.sqrt(sigma), rule, rng);
    }
}
