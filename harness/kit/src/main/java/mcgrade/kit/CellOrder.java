package mcgrade.kit;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An order of the cells of an array of several axes. The checks have them with the last axis fastest. */
public final class CellOrder {
    /** The checks' number of the cell at each place. */
    private final int[] cells;

    public CellOrder(int[] sizes, boolean firstAxisFastest) {
        cells = IntStream.range(0, Arrays.stream(sizes).reduce(1, (a, b) -> a * b))
                .map(place -> firstAxisFastest ? cellAt(place, sizes) : place)
                .toArray();
    }

    private static int cellAt(int place, int[] sizes) {
        int rest = place;
        int cell = 0;
        for (int size : sizes) {
            cell = cell * size + rest % size;
            rest /= size;
        }
        return cell;
    }

    /** One value for each cell, in this order. Any other number of values is left as it is. */
    public double[] of(double[] values) {
        return values.length == cells.length
                ? Arrays.stream(cells).mapToDouble(cell -> values[cell]).toArray()
                : values;
    }

    /** A row and a column for each cell, in this order. A matrix of another shape is left as it is. */
    public double[][] of(double[][] kernel) {
        return kernel.length == cells.length && Arrays.stream(kernel).allMatch(row -> row.length == cells.length)
                ? Arrays.stream(cells).mapToObj(cell -> of(kernel[cell])).toArray(double[][]::new)
                : kernel;
    }
}
