// A hand-over-hand list and a lock-free list, as in multiprocessor programming courses.
// racevm run => clean
import java.util.StringJoiner;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class ConcurrentSets {
    interface IntSet {
        boolean add(int key);
        boolean remove(int key);
    }

    static class HandOverHand implements IntSet {
        private class Node {
            final int key;
            Node next;
            final Lock lock = new ReentrantLock();

            Node(int key, Node next) { this.key = key; this.next = next; }
        }

        private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

        private boolean change(int key, boolean insert) {
            Node pred = head;
            pred.lock.lock();
            Node curr = pred.next;
            curr.lock.lock();
            try {
                while (curr.key < key) {
                    pred.lock.unlock();
                    pred = curr;
                    curr = curr.next;
                    curr.lock.lock();
                }
                if ((curr.key == key) == insert) return false;
                pred.next = insert ? new Node(key, curr) : curr.next;
                return true;
            } finally {
                curr.lock.unlock();
                pred.lock.unlock();
            }
        }

        public boolean add(int key) { return change(key, true); }

        public boolean remove(int key) { return change(key, false); }

        public String toString() {
            StringJoiner text = new StringJoiner(" -> ", "<", ">");
            for (Node n = head.next; n.next != null; n = n.next) text.add(Integer.toString(n.key));
            return text.toString();
        }
    }

    static class LockFree implements IntSet {
        static class Node {
            final int key;
            final AtomicMarkableReference<Node> next;

            Node(int key, Node next) { this.key = key; this.next = new AtomicMarkableReference<Node>(next, false); }
        }

        private final Node head = new Node(Integer.MIN_VALUE, new Node(Integer.MAX_VALUE, null));

        private Node[] find(int key) {
            boolean[] marked = {false};
            retry:
            while (true) {
                Node pred = head, curr = pred.next.getReference();
                while (true) {
                    Node succ = curr.next.get(marked);
                    if (marked[0]) {
                        if (!pred.next.compareAndSet(curr, succ, false, false)) continue retry;
                    } else if (curr.key >= key) {
                        return new Node[] {pred, curr};
                    } else {
                        pred = curr;
                    }
                    curr = succ;
                }
            }
        }

        public boolean add(int key) {
            while (true) {
                Node[] w = find(key);
                if (w[1].key == key) return false;
                if (w[0].next.compareAndSet(w[1], new Node(key, w[1]), false, false)) return true;
            }
        }

        public boolean remove(int key) {
            while (true) {
                Node victim = find(key)[1];
                if (victim.key != key) return false;
                Node succ = victim.next.getReference();
                if (victim.next.compareAndSet(succ, succ, false, true)) return true;
            }
        }

        public String toString() {
            StringBuffer sb = new StringBuffer();
            for (Node n = head.next.getReference(); n.key < Integer.MAX_VALUE; n = n.next.getReference())
                if (!n.next.isMarked()) sb.append(n.key).append(',');
            sb.setLength(sb.length() - 1);
            return sb.toString();
        }
    }

    public static void main(String[] args) throws InterruptedException {
        for (IntSet set : new IntSet[] {new HandOverHand(), new LockFree()}) {
            LongAdder added = new LongAdder();
            CountDownLatch done = new CountDownLatch(3);
            for (int t = 0; t < 3; t++) {
                final int id = t;
                new Thread(() -> {
                    for (int k = id; k < 24; k += 3) if (set.add(k)) added.increment();
                    for (int k = id; k < 24; k += 6) set.remove(k);
                    done.countDown();
                }).start();
            }
            done.await();
            System.out.println(added + " added, left " + set);
        }
    }
}
