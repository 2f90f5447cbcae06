// Both Gamma densities are given the rate as their scale. The peak of their ratio and the candidates are right.
// loses: gamma-bound, gamma
// diagnosis: rate-as-scale
package wrong.acceptreject;

import java.util.random.RandomGenerator;
import mcgrade.api.Candidate;
import mcgrade.api.Draws;
import reference.Densities;
import reference.ReferenceAcceptReject;

public class DensitiesTakeScales extends ReferenceAcceptReject {
    @Override
    public double gammaBound(double shape, double rate, double candidateShape, double candidateRate) {
        if (shape <= candidateShape || rate <= candidateRate) {
            return super.gammaBound(shape, rate, candidateShape, candidateRate);
        }
        double peak = (shape - candidateShape) / (rate - candidateRate);
        return Math.exp(Densities.gamma(shape, 1 / rate).logDensity(peak)
                - Densities.gamma(candidateShape, 1 / candidateRate).logDensity(peak));
    }

    @Override
    public Draws gamma(
            double shape, double rate, int candidateShape, double candidateRate, int proposals, RandomGenerator rng) {
        Candidate g = Densities.candidate(
                Densities.gamma(candidateShape, 1 / candidateRate),
                source -> erlang(candidateShape, candidateRate, source));
        double c = gammaBound(shape, rate, candidateShape, candidateRate);
        return withProposals(Densities.gamma(shape, 1 / rate), g, c, proposals, rng);
    }
}
