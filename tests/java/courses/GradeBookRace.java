// Markers guard their totals with a lock but share a plain HashMap of results.
// racevm run => race HashMap
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.ReentrantLock;

public class GradeBookRace {
    static class Exam {
        final String student;
        final char[] answers;

        Exam(String line) {
            StringTokenizer words = new StringTokenizer(line, ": ");
            student = words.nextToken();
            answers = words.nextToken().toCharArray();
        }
    }

    private static final String KEY = "abcdabcd";
    private static Map<String, Character> grades = new HashMap<>();
    private static ReentrantLock totalLock = new ReentrantLock();
    private static Integer total = 0;

    static char letter(int score) {
        switch (score) {
            case 8:
                return 'A';
            case 7: case 6:
                return 'B';
            case 5:
                return 'C';
            default:
                return 'F';
        }
    }

    static class Marker implements Callable<String> {
        private final Exam exam;

        Marker(Exam exam) {
            this.exam = exam;
        }

        @Override
        public String call() throws Exception {
            int score = 0;
            for (int q = 0; q < KEY.length(); q++) {
                if (Character.toLowerCase(exam.answers[q]) == KEY.charAt(q)) score++;
            }
            totalLock.lock();
            try {
                total += score;
            } finally {
                totalLock.unlock();
            }
            Thread.sleep(5);
            grades.put(exam.student, letter(score)); // <- race
            return exam.student + " " + score + "/" + KEY.length() + " " + letter(score);
        }
    }

    public static void main(String[] args) {
        String[] pile = {"ana: ABCDabcd", "ben: abcdaaaa", "chi: dcbadcba", "dov: abcdabcc"};
        ExecutorService markers = Executors.newFixedThreadPool(pile.length);
        Queue<Future<String>> marked = new ArrayDeque<>();
        for (String line : pile) {
            marked.add(markers.submit(new Marker(new Exam(line))));
        }
        markers.shutdown();
        try {
            while (marked.peek() != null) {
                System.out.println(marked.poll().get());
            }
        } catch (InterruptedException | ExecutionException e) {
            System.out.println("marking failed");
            return;
        }
        System.out.println("mean " + (float) total / pile.length);
    }
}
