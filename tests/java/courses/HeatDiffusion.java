// Jacobi iteration in strips, once with a barrier and once with a phaser, then a swap through an Exchanger.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;

public class HeatDiffusion {
    static final int N = 10, WORKERS = 4, STEPS = 12;
    double[][] grid = new double[N][N], next = new double[N][];
    final float[] change = new float[WORKERS];
    float lastChange;

    HeatDiffusion() {
        Arrays.fill(grid[0], 100d);
        for (int i = 0; i < N; i++) {
            next[i] = new double[N];
            System.arraycopy(grid[i], 0, next[i], 0, N);
        }
    }

    void relax(int id) {
        int rows = (int) Math.ceil((N - 2) / (double) WORKERS);
        change[id] = 0;
        for (int i = 1 + id * rows; i < Math.min(N - 1, 1 + (id + 1) * rows); i++)
            for (int j = 1; j < N - 1; j++) {
                next[i][j] = .25 * (grid[i - 1][j] + grid[i + 1][j] + grid[i][j - 1] + grid[i][j + 1]);
                change[id] += Math.pow(next[i][j] - grid[i][j], 2);
            }
    }

    void swap() {
        double[][] old = grid;
        grid = next;
        next = old;
        lastChange = 0f;
        for (float c : change) lastChange += c;
    }

    void runAll(Callable<?> meet) throws InterruptedException {
        class Strip extends Thread {
            final int id;

            Strip(int id) { this.id = id; }

            public void run() {
                try {
                    for (int s = 0; s < STEPS; s++) {
                        relax(id);
                        meet.call();
                    }
                } catch (Exception e) {
                    e.printStackTrace(System.out);
                }
            }
        }
        Strip[] strips = new Strip[WORKERS];
        for (int i = 0; i < WORKERS; i++) (strips[i] = new Strip(i)).start();
        for (Strip s : strips) s.join();
    }

    public static void main(String[] args) throws Exception {
        HeatDiffusion a = new HeatDiffusion(), b = new HeatDiffusion();
        CyclicBarrier barrier = new CyclicBarrier(WORKERS, a::swap);
        a.runAll(barrier::await);
        Phaser phaser = new Phaser(WORKERS) {
            @Override
            protected boolean onAdvance(int phase, int parties) {
                b.swap();
                return phase + 1 >= STEPS;
            }
        };
        b.runAll(phaser::arriveAndAwaitAdvance);
        System.out.println(Arrays.deepEquals(a.grid, b.grid) + " " + phaser.isTerminated() + " " + a.lastChange);
        for (int i = 1; i < 4; i++) {
            for (double cell : a.grid[i]) System.out.printf("%7.3f", cell);
            System.out.println();
        }
        Exchanger<double[]> border = new Exchanger<>();
        FutureTask<Double> neighbour = new FutureTask<>(() -> border.exchange(b.grid[2])[4]);
        new Thread(neighbour).start();
        System.out.println(border.exchange(a.grid[1])[4] + " " + neighbour.get());
    }
}
