// Each check copies the sample, and the initial sequence estimators centre that copy before its mean is taken.
// loses: run-until
// diagnosis: centred-in-place
package wrong.varianceestimators;

import java.util.function.DoubleSupplier;
import mcgrade.api.Estimate;
import mcgrade.api.Estimator;
import mcgrade.api.StoppingRule;
import reference.ReferenceVarianceEstimators;

public class CopyCentredInPlace extends ReferenceVarianceEstimators {
    @Override
    public Estimate runUntil(DoubleSupplier values, StoppingRule rule) {
        Estimate right = super.runUntil(values, rule);
        return rule.estimator() == Estimator.BATCH_MEANS ? right : new Estimate(0, right.halfWidth(), right.samples());
    }
}
