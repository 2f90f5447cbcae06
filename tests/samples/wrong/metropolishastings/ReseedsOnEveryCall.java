// Each run makes its own generator from the seed 42.
// loses: run, independence, random-walk, student-t, double-well, compare-on-gamma, rng
// diagnosis: constant-seed
package wrong.metropolishastings;

import java.util.Random;
import java.util.random.RandomGenerator;
import mcgrade.api.Chain;
import mcgrade.api.Comparison;
import mcgrade.api.Density;
import mcgrade.api.Proposal;
import reference.ReferenceMetropolisHastings;

public class ReseedsOnEveryCall extends ReferenceMetropolisHastings {
    @Override
    public Chain run(Density f, Proposal q, double start, int steps, RandomGenerator rng) {
        return super.run(f, q, start, steps, new Random(42));
    }

    @Override
    public Comparison compareOnGamma(double shape, double[] candidates, double start, RandomGenerator rng) {
        return super.compareOnGamma(shape, candidates, start, new Random(42));
    }
}
