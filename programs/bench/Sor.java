// Red-black successive over-relaxation on a grid, with a barrier between the colours.
// racevm run -- 2 => clean
import java.util.concurrent.CyclicBarrier;

public class Sor {
    static final int SIZE = 400;
    static final double OMEGA = 1.25;

    static void relax(double[][] grid, int from, int to, int colour) {
        for (int i = from; i < to; i++) {
            double[] above = grid[i - 1], row = grid[i], below = grid[i + 1];
            for (int j = 1 + (i + colour) % 2; j < SIZE - 1; j += 2) {
                row[j] = OMEGA / 4 * (above[j] + below[j] + row[j - 1] + row[j + 1]) + (1 - OMEGA) * row[j];
            }
        }
    }

    public static void main(String[] args) throws Exception {
        int sweeps = Bench.scaled(120, args);
        // A plane is its own solution, so the noise on top of it must die down.
        double[][] grid = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                boolean edge = i == 0 || j == 0 || i == SIZE - 1 || j == SIZE - 1;
                grid[i][j] = i + 2 * j + (edge ? 0 : (i * 7 + j * 13) % 11 - 5);
            }
        }
        CyclicBarrier barrier = new CyclicBarrier(Bench.THREADS);
        Bench.inParallel(id -> {
            int from = 1 + (SIZE - 2) * id / Bench.THREADS, to = 1 + (SIZE - 2) * (id + 1) / Bench.THREADS;
            for (int half = 0; half < 2 * sweeps; half++) {
                relax(grid, from, to, half % 2);
                Bench.await(barrier);
            }
        });
        double error = 0;
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) error += Math.abs(grid[i][j] - i - 2 * j);
        }
        Bench.check(error / (SIZE * SIZE) < 2.0 / Math.sqrt(sweeps), error);
    }
}
