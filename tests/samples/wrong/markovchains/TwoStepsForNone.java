// As R's 1:0 does, the loop runs twice when it should not run at all.
// loses: distribution-after
// diagnosis: count-of-zero
package wrong.markovchains;

import reference.ReferenceMarkovChains;

public class TwoStepsForNone extends ReferenceMarkovChains {
    @Override
    public double[] distributionAfter(double[] start, double[][] p, int steps) {
        return super.distributionAfter(start, p, steps == 0 ? 2 : steps);
    }
}
