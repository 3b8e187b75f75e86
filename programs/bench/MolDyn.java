// Particles under the Lennard-Jones force. Every thread reads them all, and moves its own.
// racevm run -- 2 => clean
import java.util.concurrent.CyclicBarrier;

public class MolDyn {
    static final int SIDE = 8;
    static final double STEP = 0.002, CUTOFF_SQUARED = 6.25;

    static class Particle {
        double x, y, z, vx, vy, vz;

        void feel(Particle[] all) {
            double fx = 0, fy = 0, fz = 0;
            for (Particle other : all) {
                double dx = x - other.x, dy = y - other.y, dz = z - other.z;
                double squared = dx * dx + dy * dy + dz * dz;
                if (squared < CUTOFF_SQUARED && other != this) {
                    double inverse = 1 / squared, sixth = inverse * inverse * inverse;
                    double force = 48 * sixth * (sixth - 0.5) * inverse;
                    fx += force * dx;
                    fy += force * dy;
                    fz += force * dz;
                }
            }
            vx += STEP * fx;
            vy += STEP * fy;
            vz += STEP * fz;
        }

        void move() {
            x += STEP * vx;
            y += STEP * vy;
            z += STEP * vz;
        }
    }

    public static void main(String[] args) throws Exception {
        int steps = Bench.scaled(50, args);
        Particle[] particles = new Particle[SIDE * SIDE * SIDE];
        for (int i = 0; i < particles.length; i++) {
            Particle particle = particles[i] = new Particle();
            particle.x = 1.1 * (i % SIDE) + 0.01 * (i % 7);
            particle.y = 1.1 * (i / SIDE % SIDE);
            particle.z = 1.1 * (i / SIDE / SIDE);
        }
        CyclicBarrier barrier = new CyclicBarrier(Bench.THREADS);
        Bench.inParallel(id -> {
            for (int step = 0; step < steps; step++) {
                for (int i = id; i < particles.length; i += Bench.THREADS) particles[i].feel(particles);
                Bench.await(barrier);
                for (int i = id; i < particles.length; i += Bench.THREADS) particles[i].move();
                Bench.await(barrier);
            }
        });
        // Forces come in opposite pairs, so the total momentum stays zero.
        double momentum = 0, energy = 0;
        for (Particle p : particles) {
            momentum += p.vx + p.vy + p.vz;
            energy += (p.vx * p.vx + p.vy * p.vy + p.vz * p.vz) / 2;
        }
        Bench.check(Math.abs(momentum) < 1e-9 && energy > 0, energy);
    }
}
