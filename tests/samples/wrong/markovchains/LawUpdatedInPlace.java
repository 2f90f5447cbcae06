// The next law is the same array as the current one, so its later entries are made from its earlier ones.
// loses: distribution-after
// diagnosis: updated-in-place
package wrong.markovchains;

import reference.ReferenceMarkovChains;

public class LawUpdatedInPlace extends ReferenceMarkovChains {
    @Override
    protected double[] nextLaw(double[] law, double[][] p) {
        for (int y = 0; y < law.length; y++) {
            law[y] = super.nextLaw(law, p)[y];
        }
        return law;
    }
}
