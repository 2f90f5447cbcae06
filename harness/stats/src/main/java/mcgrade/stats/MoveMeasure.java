package mcgrade.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mcgrade.stats.VectorMove.Point;

/** A number that is measured on a move, with its name in a failure. */
record MoveMeasure(String name, ToDoubleFunction<VectorMove> of) {
    /** The measures of a draw and of the draw before it. */
    static List<MoveMeasure> ofDraws(int dimension) {
        List<MoveMeasure> measures = ofState(dimension, "", VectorMove::to);
        measures.addAll(ofState(dimension, " of the draw before", VectorMove::from));
        return measures;
    }

    /** The measures of both ends of a step, and of the change. */
    static List<MoveMeasure> ofSteps(int dimension) {
        List<MoveMeasure> measures = ofState(dimension, " before the step", VectorMove::from);
        measures.addAll(ofState(dimension, " after the step", VectorMove::to));
        IntStream.range(0, dimension)
                .forEach(i -> measures.add(new MoveMeasure(
                        "the change in " + Labels.coordinate(i),
                        move -> move.to().x()[i] - move.from().x()[i])));
        measures.add(new MoveMeasure(
                "the change in log-density",
                move -> move.to().logDensity() - move.from().logDensity()));
        measures.add(new MoveMeasure("the distance moved", move -> distance(move.from(), move.to())));
        measures.add(
                new MoveMeasure("the distance moved one step earlier", move -> distance(move.earlier(), move.from())));
        return measures;
    }

    /** The sums gather a fault that is spread thinly over many coordinates, such as a wrong temperature. */
    private static List<MoveMeasure> ofState(int dimension, String when, Function<VectorMove, Point> end) {
        List<MoveMeasure> measures = new ArrayList<>();
        IntStream.range(0, dimension)
                .forEach(i -> measures.add(new MoveMeasure(
                        Labels.coordinate(i) + when, move -> end.apply(move).x()[i])));
        measures.add(new MoveMeasure(
                "the sum of the coordinates" + when, move -> sum(end.apply(move).x())));
        String gaps = dimension == 2
                ? "the gap between the coordinates"
                : "the sum of the gaps between successive coordinates";
        measures.add(new MoveMeasure(gaps + when, move -> gaps(end.apply(move).x())));
        measures.add(new MoveMeasure(
                "the log-density" + when, move -> end.apply(move).logDensity()));
        return measures;
    }

    private static double sum(double[] x) {
        double sum = 0;
        for (double coordinate : x) {
            sum += coordinate;
        }
        return sum;
    }

    private static double gaps(double[] x) {
        double sum = 0;
        for (int i = 1; i < x.length; i++) {
            sum += Math.abs(x[i] - x[i - 1]);
        }
        return sum;
    }

    private static double distance(Point from, Point to) {
        double squares = 0;
        for (int i = 0; i < from.x().length; i++) {
            double change = to.x()[i] - from.x()[i];
            squares += change * change;
        }
        return Math.sqrt(squares);
    }
}
