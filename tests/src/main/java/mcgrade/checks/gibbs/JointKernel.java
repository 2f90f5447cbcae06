package mcgrade.checks.gibbs;

import static mcgrade.checks.shared.Tolerances.USUAL;

import mcgrade.api.JointPmf;
import mcgrade.checks.shared.Kernels;
import mcgrade.kit.CellOrder;
import mcgrade.kit.Expect;
import mcgrade.kit.Show;
import mcgrade.kit.Visible;

/** Assertions on a student's matrix over the states of a joint law. They number its rows and columns as the student does. */
@Visible
final class JointKernel {
    private final Expect expect;
    private final CellOrder order;
    private final double[] weights;
    private final double[][] p;

    JointKernel(Expect expect, JointPmf pi, double[][] returned) {
        this.expect = expect;
        order = Show.cells(pi.sizes());
        weights = order.of(pi.weights());
        p = order.of(returned);
    }

    void is(double[][] right) {
        expect.close("the matrix", p, order.of(right), USUAL);
    }

    void hasLastRow(double[] right) {
        expect.square("the matrix", p, weights.length);
        expect.close("the last row", p[p.length - 1], order.of(right), USUAL);
    }

    void keepsTheLaw() {
        Kernels.expectInvariant(expect, p, weights);
    }

    void isIrreducibleAndKeepsTheLaw() {
        Kernels.expectIrreducibleAndInvariant(expect, p, weights);
    }
}
