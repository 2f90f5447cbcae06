package mcgrade.checks.importanceresampling;

import static mcgrade.checks.shared.Tolerances.USUAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import mcgrade.api.Candidate;
import mcgrade.api.ImportanceResampling;
import mcgrade.checks.shared.Logarithms;
import mcgrade.checks.shared.Paths;
import mcgrade.checks.shared.Responses;
import mcgrade.kit.Checks;
import mcgrade.kit.Statistical;
import mcgrade.kit.Visible;
import mcgrade.probes.Cauchy;
import mcgrade.probes.Flat;
import mcgrade.probes.LoadedCoin;
import mcgrade.probes.Normal;
import mcgrade.probes.OnPoints;
import mcgrade.probes.OneTwoThree;
import mcgrade.probes.OnlyMultiples;
import mcgrade.probes.Scaled;
import mcgrade.probes.UnnormalisedGamma;
import mcgrade.runner.Tally;
import mcgrade.stats.Binomial;
import org.junit.jupiter.api.Test;

@Visible
class ImportanceResamplingChecks extends Checks<ImportanceResampling> {
    /** The ratios are 0.5 / 0.8 at 0 and 0.5 / 0.2 at 1, so a 1 weighs four times as much. */
    @Test
    void weightsByHand() {
        double[] weights = student.weights(new LoadedCoin(0.5), new LoadedCoin(0.2), new double[] {0, 1, 0});
        expect.close("the weights", weights, new double[] {1.0 / 6, 4.0 / 6, 1.0 / 6}, USUAL);
        double[] withZero = student.weights(
                new Flat(0, 2), new UnnormalisedGamma(1, 1), new double[] {Math.log(2), 5, Math.log(6)});
        expect.close("the weights", withZero, new double[] {0.25, 0, 0.75}, USUAL);
    }

    @Test
    void effectiveSizeByHand() {
        expect.close("the size", student.effectiveSampleSize(new double[] {1, 0, 2, 3}), 36.0 / 14, USUAL);
        expect.close("the size", student.effectiveSampleSize(new double[] {1e-20, 3e-20}), 1.6, USUAL);
        expect.close("the size", student.effectiveSampleSize(new double[] {0.4}), 1, USUAL);
    }

    /** Of two candidates, both are 1 with probability 0.04; just one is with 0.32, and is then drawn 4 times in 5. */
    @Statistical
    void twoCandidatesLeanToTheTarget() {
        sequentially(scale -> {
            int runs = 3000 * scale;
            List<double[]> samples =
                    repeat(runs, (solution, i) -> solution.sample(new LoadedCoin(0.5), new LoadedCoin(0.2), 2, 1, rng));
            samples.forEach(sample -> expect.length("the sample", sample.length, 1));
            int ones = (int) samples.stream().filter(sample -> sample[0] == 1).count();
            weigh(Binomial.test("how often the draw is 1", ones, runs, 0.04 + 0.32 * 0.8));
            weighPairs(128 * scale);
            weighLongSample();
        });
        expect.length("the sample", student.sample(new Cauchy(), new Cauchy(), 3, 0, rng).length, 0);
        double[] last = student.sample(new OnlyMultiples(1800), new OneTwoThree(new Tally()), 1800, 1, rng);
        expect.close("the sample", last, new double[] {1800}, USUAL);
        Candidate seven = new OnPoints(new double[] {7}, new double[] {1});
        expect.close("the sample", student.sample(seven, seven, 1, 3, rng), new double[] {7, 7, 7}, USUAL);
    }

    /** Two independent draws from two candidates of equal weight agree half of the time. */
    private void weighPairs(int runs) {
        Candidate flat = new Flat(0, 1);
        List<double[]> pairs = repeat(runs, (solution, i) -> solution.sample(flat, flat, 2, 2, rng));
        pairs.forEach(pair -> expect.length("the sample", pair.length, 2));
        int equal = (int) pairs.stream().filter(pair -> pair[0] == pair[1]).count();
        weigh(Binomial.test("how often the two draws are the same candidate", equal, runs, 0.5));
        int shared = (int) IntStream.range(0, runs / 2)
                .filter(i -> pairs.get(2 * i)[0] == pairs.get(2 * i + 1)[0])
                .count();
        // The allowance is for a generator of the student's own, whose seed may repeat.
        weigh(Binomial.between(
                "how often two successive calls begin with the same value, though each draws its own candidates",
                shared,
                runs / 2,
                0,
                0.001));
    }

    /** Of the candidates 1 to 7, only 3 and 6 have any weight. */
    private void weighLongSample() {
        double[] sample = student.sample(new OnlyMultiples(3), new OneTwoThree(new Tally()), 7, 301, rng);
        expect.length("the sample", sample.length, 301);
        expect.that(Arrays.stream(sample).allMatch(x -> x == 3 || x == 6), "the sample", "only 3 and 6", sample);
        weigh(Binomial.test("how often a draw differs from the one before", Paths.moves(sample), 300, 0.5));
    }

    /** Each method is compared with itself, so a mistake of another kind does not cost this item too. */
    @Test
    void tinyDensitiesChangeNothing() {
        Candidate target = new Normal(2, 1.5);
        double[] points = {0, 1, 4};
        Candidate onlyTwo = new Flat(1.5, 2.5);
        requireResponse(List.of(
                Responses.toDensity(rng, (f, source) -> student.weights(f, new Cauchy(), points)),
                Responses.toDensity(rng, (f, source) -> student.sample(f, new Cauchy(), 400, 50, source))));
        Logarithms.needed(() -> whereWorking(
                List.<DoubleFunction<double[]>>of(
                        shift -> student.weights(new Scaled(target, shift), new Cauchy(), points),
                        shift -> student.weights(target, new Scaled(new Cauchy(), shift), points),
                        // The target's log-density is -200 at 32, and -2000 at 97.
                        shift -> student.weights(target, new Cauchy(), new double[] {shift == 0 ? 32 : 97, 1, 4}),
                        shift -> {
                            double[] sample = student.sample(
                                    new Scaled(onlyTwo, shift), new OneTwoThree(new Tally()), 4, 50, rng);
                            expect.that(Arrays.stream(sample).allMatch(x -> x == 2), "the sample", "only 2", sample);
                            return sample;
                        }),
                method -> method.apply(0),
                (method, usual) -> expect.close(
                        "the result, against that for ordinary densities", method.apply(-2000), usual, USUAL)));
    }
}
