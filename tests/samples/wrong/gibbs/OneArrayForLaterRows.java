// The start is copied, but the state after it is changed in place and stored without a copy.
// loses: run
// diagnosis: one-array-for-all-rows
package wrong.gibbs;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import mcgrade.api.JointPmf;
import reference.ReferenceGibbs;

public class OneArrayForLaterRows extends ReferenceGibbs {
    @Override
    public int[][] run(JointPmf pi, int[] start, int sweeps, RandomGenerator rng) {
        int[][] states = super.run(pi, start, sweeps, rng);
        Arrays.fill(states, 1, states.length, states[sweeps]);
        return states;
    }
}
