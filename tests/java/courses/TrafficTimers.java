// A traffic light driven by a Timer and watched by observers, then a scheduled pool and a delay queue.
// racevm run => clean
import java.text.SimpleDateFormat;
import java.util.*;
import java.util.concurrent.*;

@SuppressWarnings("deprecation")
public class TrafficTimers {
    enum Colour {
        RED, GREEN, AMBER;

        Colour next() { return values()[(ordinal() + 1) % values().length]; }
    }

    static class Light extends Observable {
        private Colour colour = Colour.RED;

        void advance() {
            colour = colour.next();
            setChanged();
            notifyObservers(colour);
        }
    }

    static class Ticket implements Delayed {
        final String plate;
        final long due;

        Ticket(String plate, long due) { this.plate = plate; this.due = due; }

        public long getDelay(TimeUnit unit) {
            return unit.convert(due - System.currentTimeMillis(), TimeUnit.MILLISECONDS);
        }

        public int compareTo(Delayed o) { return Long.compare(due, ((Ticket) o).due); }
    }

    public static void main(String[] args) throws Exception {
        final Light light = new Light();
        final List<String> history = new CopyOnWriteArrayList<>();
        light.addObserver(new Observer() {
            @Override
            public void update(Observable o, Object arg) {
                SimpleDateFormat clock = new SimpleDateFormat("HH:mm:ss");
                history.add(arg + "@" + clock.format(new Date()).length());
            }
        });
        light.addObserver((o, arg) -> System.out.println(Thread.currentThread().getName() + " shows " + arg));

        final CountDownLatch over = new CountDownLatch(1);
        final Timer timer = new Timer("controller");
        timer.scheduleAtFixedRate(new TimerTask() {
            int ticks = 0;

            public void run() {
                light.advance();
                if (++ticks == 5) {
                    timer.cancel();
                    over.countDown();
                }
            }
        }, 5, 4);
        over.await();
        System.out.println(history + " " + light.colour + " " + light.countObservers());

        ScheduledExecutorService scheduler = Executors.newScheduledThreadPool(2);
        Semaphore beeps = new Semaphore(0);
        ScheduledFuture<?> beeper = scheduler.scheduleWithFixedDelay(beeps::release, 0, 3, TimeUnit.MILLISECONDS);
        ScheduledFuture<String> walk = scheduler.schedule(() -> "walk", 10, TimeUnit.MILLISECONDS);
        beeps.acquire(3);
        System.out.println(walk.get() + " " + beeper.cancel(false) + " " + beeper.isCancelled());
        scheduler.shutdown();

        DelayQueue<Ticket> tickets = new DelayQueue<>();
        long now = new Date().getTime();
        tickets.put(new Ticket("C-3", now + 15));
        tickets.put(new Ticket("A-1", now + 5));
        tickets.put(new Ticket("B-2", now + 10));
        while (!tickets.isEmpty()) System.out.println("expired " + tickets.take().plate);
    }
}
