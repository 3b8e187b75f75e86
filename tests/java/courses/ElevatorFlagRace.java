// An elevator whose requests are guarded but whose stop flag is not volatile.
// racevm run => race ElevatorFlagRace.Elevator.running
import java.util.*;

public class ElevatorFlagRace {
    interface ArrivalListener extends EventListener {
        void arrived(ArrivalEvent event);
    }

    static class ArrivalEvent extends EventObject {
        final int floor;

        ArrivalEvent(Object source, int floor) {
            super(source);
            this.floor = floor;
        }
    }

    static class Elevator implements Runnable {
        private final NavigableSet<Integer> requests = new TreeSet<>();
        private final List<ArrivalListener> listeners = new Vector<>();
        private boolean running = true;
        private boolean up = true;
        private int floor = 4;

        public synchronized void request(Integer... floors) {
            Collections.addAll(requests, floors);
        }

        public synchronized void awaitIdle() throws InterruptedException {
            while (!requests.isEmpty()) wait();
        }

        private synchronized void step() {
            if (requests.isEmpty()) return;
            Integer target = up ? requests.ceiling(floor) : requests.floor(floor);
            if (target == null) {
                up = !up;
                return;
            }
            floor += Integer.signum(target - floor);
            if (requests.remove(floor)) {
                for (ArrivalListener l : listeners) l.arrived(new ArrivalEvent(this, floor));
                notifyAll();
            }
        }

        public void shutDown() {
            running = false; // <- race
        }

        @Override
        public void run() {
            while (running) { // <- race
                step();
                try {
                    Thread.sleep(1, 500);
                } catch (InterruptedException e) {
                    break;
                }
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Elevator elevator = new Elevator();
        elevator.listeners.add(e -> {
            Elevator source = (Elevator) e.getSource();
            System.out.println("Floor " + e.floor + (source.up ? " going up" : " going down"));
        });
        elevator.request(7, 2, 5, 0, 9);
        Thread motor = new Thread(elevator, "motor");
        motor.start();
        elevator.awaitIdle();
        elevator.request(3, 1);
        elevator.awaitIdle();
        elevator.shutDown();
        motor.join();
        System.out.println("alive: " + motor.isAlive());
    }
}
