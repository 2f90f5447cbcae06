package mcgrade.api;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * Exercise {@code variance-estimators}: confidence intervals for the mean of a Markov chain.
 *
 * <p>The mean m of n successive values {@code x[0], ..., x[n-1]} has a variance of about {@code s^2 / n}. The constant
 * {@code s^2} is the time-average variance. The three estimators below estimate {@code s^2} itself, not
 * {@code s^2 / n}. The first two (Geyer, 1992) use the autocovariances and their pair sums:
 *
 * <pre>
 *   c(k) = (1 / n) * sum over i = 0, ..., n - 1 - k of (x[i] - m) (x[i + k] - m),
 *   G(k) = c(2k) + c(2k + 1)   for k = 0, 1, ... while 2k + 1 &lt; n.
 * </pre>
 *
 * <p>K is the last index such that G(0), ..., G(K) are all positive. So the sums start at k = 0 and stop before the
 * first pair that is not positive, or else take all the pairs. G(0) is positive for any series that is not constant.
 *
 * <p>A series has at most 2,000 values, and the sums may run to its last lag. The rules in {@link mcgrade.api} apply,
 * among them the tolerance of 1e-8 absolute plus 1e-8 relative.
 *
 * <p>Direct sums are fast enough, also if each check of a stopping rule starts them afresh. Three nested loops over the
 * series are too slow, as when m is worked out anew for each term of each sum. A rule with batch means may make
 * 2,000 checks, so z should take no more than a millisecond to find; the other rules make at most 60.
 */
public interface VarianceEstimators {
    /**
     * Returns the initial positive sequence estimate, {@code -c(0) + 2 (G(0) + ... + G(K))}. It can be negative; return
     * it as it is.
     */
    double initialPositive(double[] values);

    /**
     * Returns the initial monotone sequence estimate: {@link #initialPositive} with the same K, and with each G(k)
     * replaced by {@code min(G(0), ..., G(k))}. It too can be negative.
     */
    double initialMonotone(double[] values);

    /**
     * Returns the batch means estimate. Cut the series, from its start, into {@code B = floor(n^exponent)} batches of
     * {@code L = floor(n / B)} values, and drop what is left over at the end. The estimate is
     *
     * <pre>
     *   L * (sum over the batches of (batch mean - centre)^2) / (B - 1),
     * </pre>
     *
     * <p>where the centre is the mean of the batched values. If {@code n^exponent} is exactly an integer, B is that
     * integer: 64 values with the exponent 0.5 make 8 batches.
     *
     * <p>Where values are left over, four answers are accepted: the factor in front may be L or the real number
     * {@code n / B}, and the centre may be the mean of the batched values or of all n.
     *
     * @param exponent at most 1, and large enough for two batches
     */
    double batchMeans(double[] values, double exponent);

    /**
     * Returns the two-sided confidence interval: the mean of the values, the half-width
     * {@code z sqrt(max(variance, 0) / n)}, and n. Here z is the standard normal quantile at {@code (1 + level) / 2},
     * such as 1.95996398454 for the level 0.95.
     *
     * <p>The JDK has no normal quantile, and a table or a short formula is not accurate enough. Commons Statistics has
     * it as {@code NormalDistribution.of(0, 1).inverseCumulativeProbability(p)}, and Commons Math as
     * {@code new NormalDistribution().inverseCumulativeProbability(p)}. You may use either.
     *
     * @param variance an estimate of the time-average variance; a negative one counts as 0
     * @param level from 0.0001 to 0.9999999
     */
    Estimate interval(double[] values, double variance, double level);

    /**
     * Takes values until the confidence interval is short enough.
     *
     * <ol>
     *   <li>Take {@code burnIn} values and drop them.
     *   <li>Check at the sample sizes n = {@code minSamples}, {@code minSamples + checkEvery}, ... that are below
     *       {@code maxSamples}, and then at {@code maxSamples} itself, even if that is not a whole stride further.
     *   <li>A check applies the rule's estimator to all of the first n values after the burn-in, and forms their
     *       {@link #interval} at the rule's level. Batch means uses the exponent 0.5 and any of its four roundings.
     *   <li>Return the first interval whose half-width is below the tolerance, or else the one at {@code maxSamples}.
     * </ol>
     *
     * <p>Do not read ahead: take exactly {@code burnIn + n} values, where n is the {@code samples} that you return.
     * {@code maxSamples} is at most 2,000.
     */
    Estimate runUntil(DoubleSupplier values, StoppingRule rule);

    /**
     * Estimates {@code E[X^power]} under the double well, whose density is proportional to
     * {@code exp(-(y^4 / 4 - y^2 / 2 + 1 / 4))}. Run one random-walk Metropolis chain from 0, as in
     * {@link MetropolisHastings#doubleWell}, and apply {@link #runUntil} to its states raised to the power. The start
     * may count as the first value or not, and the chain itself may run ahead.
     *
     * <p>Over many runs, your intervals must cover the true moment about as often as those of right code do, be
     * about as wide, and stop about as soon. At these sample sizes they cover somewhat less often than the level says.
     *
     * @param power from 1 to 10
     * @param sigma the standard deviation of the normal increments; from 0.005 to 10
     * @param rule with a burn-in of at most 10,000
     */
    Estimate doubleWellMoment(int power, double sigma, StoppingRule rule, RandomGenerator rng);
}
