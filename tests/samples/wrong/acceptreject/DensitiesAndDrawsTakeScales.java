// Every Gamma density and draw is given the rate as its scale. The peak of the ratio is right.
// loses: gamma-bound, erlang, gamma
// diagnosis: rate-as-scale
package wrong.acceptreject;

import java.util.random.RandomGenerator;

public class DensitiesAndDrawsTakeScales extends DensitiesTakeScales {
    @Override
    public double erlang(int shape, double rate, RandomGenerator rng) {
        return super.erlang(shape, 1 / rate, rng);
    }
}
