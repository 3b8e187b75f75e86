// The Fourier coefficients of (x + 1)^x on [0, 2], by the trapezoid rule.
// racevm run -- 2 => clean
public class Series {
    static final int STEPS = 1000;

    static double integrand(double x, double omega, boolean cosine) {
        return Math.pow(x + 1, x) * (cosine ? Math.cos(omega * x) : Math.sin(omega * x));
    }

    static double integrate(double omega, boolean cosine) {
        double width = 2.0 / STEPS, sum = (integrand(0, omega, cosine) + integrand(2, omega, cosine)) / 2;
        for (int i = 1; i < STEPS; i++) sum += integrand(i * width, omega, cosine);
        return sum * width;
    }

    public static void main(String[] args) throws Exception {
        int terms = 1 + Bench.scaled(2500, args);
        double[] a = new double[terms], b = new double[terms];
        Bench.inParallel(id -> {
            for (int n = id; n < terms; n += Bench.THREADS) {
                a[n] = integrate(Math.PI * n, true);
                b[n] = integrate(Math.PI * n, false);
            }
        });
        boolean right = Math.abs(a[0] / 2 - 2.8819) < 1e-3 && Math.abs(b[1] + 1.8821) < 1e-3;
        Bench.check(right, Math.round(1e6 * (a[terms - 1] + b[terms - 1])));
    }
}
