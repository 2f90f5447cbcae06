// The start is stored without a copy and then changed in place, so the first row is the last state.
// loses: run
// diagnosis: start-overwritten
package wrong.gibbs;

import java.util.random.RandomGenerator;
import mcgrade.api.JointPmf;
import reference.ReferenceGibbs;

public class StartOverwritten extends ReferenceGibbs {
    @Override
    public int[][] run(JointPmf pi, int[] start, int sweeps, RandomGenerator rng) {
        int[][] states = super.run(pi, start, sweeps, rng);
        states[0] = states[sweeps];
        return states;
    }
}
