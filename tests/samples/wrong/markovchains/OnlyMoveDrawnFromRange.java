// As R's sample(x, 1) does, a state with one possible move goes to any state up to that one.
// loses: simulate
// diagnosis: one-choice
package wrong.markovchains;

import java.util.random.RandomGenerator;
import reference.ReferenceMarkovChains;

public class OnlyMoveDrawnFromRange extends ReferenceMarkovChains {
    @Override
    protected int nextState(double[][] p, int state, RandomGenerator rng) {
        int next = super.nextState(p, state, rng);
        return p[state][next] == 1 ? rng.nextInt(next + 1) : next;
    }
}
