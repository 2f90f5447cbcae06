// The variance of the kernel is passed where its standard deviation belongs.
// loses: kernel-density
// diagnosis: bandwidth-squared
package wrong.chainsummaries;

import reference.ReferenceChainSummaries;

public class BandwidthSquared extends ReferenceChainSummaries {
    @Override
    public double kernelDensity(double[] values, double bandwidth, double x) {
        return super.kernelDensity(values, bandwidth * bandwidth, x);
    }
}
