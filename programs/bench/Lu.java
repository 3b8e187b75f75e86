// Solves a linear system by LU factorisation with partial pivoting. The threads share each step's rows.
// racevm run -- 1 => clean
import java.util.Random;
import java.util.concurrent.CyclicBarrier;

public class Lu {
    static void pivot(double[][] a, int k) {
        int best = k;
        for (int i = k + 1; i < a.length; i++) {
            if (Math.abs(a[i][k]) > Math.abs(a[best][k])) best = i;
        }
        double[] row = a[best];
        a[best] = a[k];
        a[k] = row;
    }

    static void eliminate(double[] row, double[] pivot, int k) {
        double factor = row[k] / pivot[k];
        for (int j = k; j < row.length; j++) row[j] -= factor * pivot[j];
    }

    public static void main(String[] args) throws Exception {
        int n = (int) Math.cbrt(Bench.scaled(100_000_000, args));
        // The last column is the sum of the others, so every unknown is 1.
        Random random = new Random(2);
        double[][] a = new double[n][n + 1];
        for (double[] row : a) {
            for (int j = 0; j < n; j++) row[n] += row[j] = random.nextDouble() - 0.5;
        }
        CyclicBarrier barrier = new CyclicBarrier(Bench.THREADS);
        Bench.inParallel(id -> {
            for (int k = 0; k < n; k++) {
                if (id == 0) pivot(a, k);
                Bench.await(barrier);
                for (int i = k + 1 + id; i < n; i += Bench.THREADS) eliminate(a[i], a[k], k);
                Bench.await(barrier);
            }
        });
        double[] x = new double[n];
        double error = 0;
        for (int i = n - 1; i >= 0; i--) {
            double rest = a[i][n];
            for (int j = i + 1; j < n; j++) rest -= a[i][j] * x[j];
            x[i] = rest / a[i][i];
            error = Math.max(error, Math.abs(x[i] - 1));
        }
        Bench.check(error < 1e-8, error);
    }
}
