// racevm run => clean
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.*;

public class Publishing {
    static class Recorder implements Flow.Subscriber<int[]> {
        final List<String> log = new ArrayList<>();
        final CountDownLatch ended = new CountDownLatch(1);
        final int fatal;
        Flow.Subscription subscription;

        Recorder(int fatal) {
            this.fatal = fatal;
        }

        public void onSubscribe(Flow.Subscription subscription) {
            this.subscription = subscription;
            subscription.request(1);
        }

        public void onNext(int[] item) {
            log.add("" + 60 / (item[0] - fatal));
            subscription.request(1);
        }

        public void onError(Throwable failure) {
            log.add(failure.toString());
            ended.countDown();
        }

        public void onComplete() {
            log.add("complete");
            ended.countDown();
        }
    }

    public static void main(String[] args) throws Exception {
        List<Recorder> recorders = List.of(new Recorder(0), new Recorder(3));
        int[] sum = {0};
        CompletableFuture<Void> summed;
        try (var publisher = new SubmissionPublisher<int[]>(ForkJoinPool.commonPool(), 2)) {
            recorders.forEach(publisher::subscribe);
            summed = publisher.consume(item -> sum[0] += item[0]);
            System.out.println(publisher.getNumberOfSubscribers() + " " + publisher.getMaxBufferCapacity());
            for (int i = 1; i <= 6; i++) {
                publisher.submit(new int[] {i});
            }
        }
        for (Recorder recorder : recorders) {
            recorder.ended.await();
            System.out.println(recorder.log);
        }
        summed.get();
        System.out.println(sum[0]);
    }
}
