// racevm run => race int[]
import java.util.concurrent.SubmissionPublisher;

public class PublishedThenChanged {
    public static void main(String[] args) throws Exception {
        var publisher = new SubmissionPublisher<int[]>();
        var done = publisher.consume(item -> item[0]++); // <- race
        int[] item = {1};
        publisher.submit(item);
        item[0] = 5; // <- race
        publisher.close();
        done.get();
    }
}
