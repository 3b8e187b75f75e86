// Merge sort, a reduction and n-queens in the fork/join style of parallel algorithms courses.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;
import java.util.function.LongBinaryOperator;

public class ForkJoinAlgorithms {
    static final ForkJoinPool POOL = new ForkJoinPool(4);
    static final int CUTOFF = 32;

    @SuppressWarnings("serial")
    static class MergeSort extends RecursiveAction {
        int[] a; int lo; int hi;

        MergeSort(int[] arr, int l, int h) { a = arr; lo = l; hi = h; }

        protected void compute() {
            if (hi - lo <= CUTOFF) {
                Arrays.sort(a, lo, hi);
                return;
            }
            int mid = (lo + hi) >>> 1;
            invokeAll(new MergeSort(a, lo, mid), new MergeSort(a, mid, hi));
            int[] left = Arrays.copyOfRange(a, lo, mid);
            for (int i = 0, j = mid, k = lo; i < left.length; k++)
                a[k] = (j == hi || left[i] <= a[j]) ? left[i++] : a[j++];
        }
    }

    static class Reduce extends RecursiveTask<Long> {
        final int[] a;
        final int lo, hi;
        final LongBinaryOperator op;

        Reduce(int[] a, int lo, int hi, LongBinaryOperator op) { this.a = a; this.lo = lo; this.hi = hi; this.op = op; }

        @Override
        protected Long compute() {
            if (hi - lo < CUTOFF) {
                long ans = a[lo];
                for (int i = lo + 1; i < hi; i++) ans = op.applyAsLong(ans, a[i]);
                return ans;
            }
            Reduce left = new Reduce(a, lo, (hi + lo) / 2, op), right = new Reduce(a, (hi + lo) / 2, hi, op);
            left.fork();
            long r = right.compute();
            return op.applyAsLong(left.join(), r);
        }
    }

    static class Queens extends RecursiveTask<Integer> {
        final byte[] board;
        final int row;

        Queens(byte[] board, int row) { this.board = board; this.row = row; }

        boolean safe(int col) {
            for (int r = 0; r < row; r++)
                if (board[r] == col || Math.abs(board[r] - col) == row - r) return false;
            return true;
        }

        protected Integer compute() {
            if (row == board.length) return 1;
            List<Queens> subtasks = new ArrayList<>();
            for (byte col = 0; col < board.length; col++) {
                if (!safe(col)) continue;
                byte[] next = board.clone();
                next[row] = col;
                subtasks.add(new Queens(next, row + 1));
            }
            int found = 0;
            for (Queens q : ForkJoinTask.invokeAll(subtasks)) found += q.join();
            return found;
        }
    }

    public static void main(String[] args) {
        Random r = new Random(332);
        int[] data = new int[500];
        Arrays.setAll(data, i -> r.nextInt(10000) - 5000);
        int[] expected = data.clone();
        Arrays.sort(expected);
        long start = System.nanoTime();
        POOL.invoke(new MergeSort(data, 0, data.length));
        System.out.println("sorted: " + Arrays.equals(data, expected) + " " + (System.nanoTime() >= start));
        System.out.println("sum: " + POOL.invoke(new Reduce(data, 0, data.length, Long::sum)));
        System.out.println("max: " + ForkJoinPool.commonPool().invoke(new Reduce(data, 0, data.length, Math::max)));
        System.out.println("queens: " + new Queens(new byte[6], 0).invoke());
    }
}
