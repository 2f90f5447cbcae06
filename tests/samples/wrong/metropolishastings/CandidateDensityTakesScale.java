// The candidate's density is given its rate as a scale, also where the bound is worked out.
// loses: compare-on-gamma
// diagnosis: rate-as-scale
package wrong.metropolishastings;

import java.util.random.RandomGenerator;
import mcgrade.api.Comparison;
import mcgrade.api.Density;
import reference.Densities;
import reference.ReferenceAcceptReject;
import reference.ReferenceMetropolisHastings;

public class CandidateDensityTakesScale extends ReferenceMetropolisHastings {
    @Override
    public Comparison compareOnGamma(double shape, double[] candidates, double start, RandomGenerator rng) {
        Density f = Densities.gamma(shape, 1);
        Density g = Densities.gamma(Math.floor(shape), shape / Math.floor(shape));
        double c = Math.exp(f.logDensity(shape) - g.logDensity(shape));
        return new Comparison(
                new ReferenceAcceptReject().withProposals(f, replay(g, candidates), c, candidates.length, rng),
                independence(f, replay(g, candidates), start, candidates.length, rng));
    }
}
