// A chain with one state is called reducible, since no other state is found.
// loses: is-irreducible
// diagnosis: smallest-size
package wrong.markovchains;

import reference.ReferenceMarkovChains;

public class OneStateCalledReducible extends ReferenceMarkovChains {
    @Override
    public boolean isIrreducible(double[][] p) {
        return p.length > 1 && super.isIrreducible(p);
    }
}
