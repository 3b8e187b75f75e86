// Renders mirrored spheres, with a new object for every vector.
// racevm run -- 1 => clean
public class RayTracer {
    static class Vec {
        double x, y, z;

        Vec(double x, double y, double z) {
            this.x = x;
            this.y = y;
            this.z = z;
        }

        Vec plus(Vec other, double times) {
            return new Vec(x + times * other.x, y + times * other.y, z + times * other.z);
        }

        double dot(Vec other) {
            return x * other.x + y * other.y + z * other.z;
        }

        Vec unit() {
            double length = Math.sqrt(dot(this));
            return new Vec(x / length, y / length, z / length);
        }
    }

    static class Sphere {
        Vec centre;
        double radius;

        Sphere(Vec centre, double radius) {
            this.centre = centre;
            this.radius = radius;
        }

        double distance(Vec origin, Vec direction) {
            Vec toCentre = centre.plus(origin, -1);
            double along = toCentre.dot(direction);
            double depth = radius * radius - toCentre.dot(toCentre) + along * along;
            return depth < 0 || along < 0 ? Double.MAX_VALUE : along - Math.sqrt(depth);
        }
    }

    static final Vec LIGHT = new Vec(0, 1, -1).unit();

    static double trace(Sphere[] scene, Vec origin, Vec direction, int bounces) {
        Sphere hit = null;
        double nearest = Double.MAX_VALUE;
        for (Sphere sphere : scene) {
            double distance = sphere.distance(origin, direction);
            if (distance > 1e-6 && distance < nearest) {
                hit = sphere;
                nearest = distance;
            }
        }
        if (hit == null) return 0.1;
        Vec point = origin.plus(direction, nearest), normal = point.plus(hit.centre, -1).unit();
        double shade = 0.6 * Math.max(0, normal.dot(LIGHT));
        if (bounces == 0) return shade;
        return shade + 0.4 * trace(scene, point, direction.plus(normal, -2 * direction.dot(normal)), bounces - 1);
    }

    public static void main(String[] args) throws Exception {
        int size = 2 * (int) Math.sqrt(Bench.scaled(25_000, args));
        Sphere[] scene = new Sphere[27];
        for (int i = 0; i < scene.length; i++) {
            scene[i] = new Sphere(new Vec(i % 3 - 1, i / 3 % 3 - 1, 4 + i / 9), 0.4);
        }
        int[][] image = new int[size][size];
        Bench.inParallel(id -> {
            for (int y = id; y < size; y += Bench.THREADS) {
                for (int x = 0; x < size; x++) {
                    Vec direction = new Vec((x + 0.5) / size - 0.5, (y + 0.5) / size - 0.5, 1.2).unit();
                    image[y][x] = (int) (255 * trace(scene, new Vec(0, 0, 0), direction, 3));
                }
            }
        });
        // The scene is the same in a mirror.
        long left = 0, right = 0;
        for (int[] row : image) {
            for (int x = 0; x < size / 2; x++) {
                left += row[x];
                right += row[size - 1 - x];
            }
        }
        Bench.check(Math.abs(left - right) <= left / 1000 && left > 0, left + right);
    }
}
