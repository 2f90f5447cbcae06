// Each call makes its own generator from the seed 42.
// loses: double-well-moment, rng
// diagnosis: constant-seed
package wrong.varianceestimators;

import java.util.Random;
import java.util.random.RandomGenerator;
import mcgrade.api.Estimate;
import mcgrade.api.StoppingRule;
import reference.ReferenceVarianceEstimators;

public class ConstantSeed extends ReferenceVarianceEstimators {
    @Override
    public Estimate doubleWellMoment(int power, double sigma, StoppingRule rule, RandomGenerator rng) {
        return super.doubleWellMoment(power, sigma, rule, new Random(42));
    }
}
