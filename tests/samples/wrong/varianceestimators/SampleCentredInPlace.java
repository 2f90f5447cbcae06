// The initial sequence estimators centre the very array that holds the sample.
// loses: run-until
// diagnosis: centred-in-place
package wrong.varianceestimators;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import reference.ReferenceVarianceEstimators;

public class SampleCentredInPlace extends ReferenceVarianceEstimators {
    @Override
    protected double[] autocovariances(double[] values) {
        double mean = StatUtils.mean(values);
        Arrays.setAll(values, i -> values[i] - mean);
        return super.autocovariances(values);
    }
}
