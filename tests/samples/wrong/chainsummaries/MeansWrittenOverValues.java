// The means are the same array as the values, so each is the mean of the earlier means and one value.
// loses: running-mean
// diagnosis: updated-in-place
package wrong.chainsummaries;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import reference.ReferenceChainSummaries;

public class MeansWrittenOverValues extends ReferenceChainSummaries {
    @Override
    public double[] runningMean(double[] values) {
        double[] means = values.clone();
        Arrays.setAll(means, i -> StatUtils.mean(means, 0, i + 1));
        return means;
    }
}
