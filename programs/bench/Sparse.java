// Repeated products of a sparse matrix and a vector that all threads read at random.
// racevm run -- 2 => clean
import java.util.Random;

public class Sparse {
    static final int ROWS = 20_000, PER_ROW = 5;

    public static void main(String[] args) throws Exception {
        int rounds = Bench.scaled(200, args);
        Random random = new Random(1);
        int[] rows = new int[ROWS * PER_ROW], columns = new int[ROWS * PER_ROW];
        double[] values = new double[ROWS * PER_ROW], x = new double[ROWS], y = new double[ROWS];
        for (int i = 0; i < ROWS; i++) x[i] = random.nextInt(100);
        double expected = 0;
        for (int k = 0; k < values.length; k++) {
            rows[k] = k / PER_ROW;
            columns[k] = random.nextInt(ROWS);
            values[k] = random.nextInt(10);
            expected += rounds * values[k] * x[columns[k]];
        }
        Bench.inParallel(id -> {
            int from = values.length / Bench.THREADS * id, to = from + values.length / Bench.THREADS;
            for (int round = 0; round < rounds; round++) {
                for (int k = from; k < to; k++) y[rows[k]] += values[k] * x[columns[k]];
            }
        });
        double sum = 0;
        for (double value : y) sum += value;
        Bench.check(sum == expected, sum);
    }
}
