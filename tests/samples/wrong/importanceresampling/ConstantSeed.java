// Each call makes its own generator from the seed 42.
// loses: sample
// diagnosis: constant-seed
package wrong.importanceresampling;

import java.util.Random;
import java.util.random.RandomGenerator;
import mcgrade.api.Candidate;
import mcgrade.api.Density;
import reference.ReferenceImportanceResampling;

public class ConstantSeed extends ReferenceImportanceResampling {
    @Override
    public double[] sample(Density f, Candidate g, int candidates, int count, RandomGenerator rng) {
        return super.sample(f, g, candidates, count, new Random(42));
    }
}
