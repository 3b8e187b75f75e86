// An acquiring exchange publishes nothing, and a releasing one receives nothing.
// racevm run => race OneWayAtomics.unpublished OneWayAtomics.unreceived
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class OneWayAtomics {
    static int handedOver;
    static int unpublished;
    static int unreceived;

    public static void main(String[] args) {
        AtomicInteger turn = new AtomicInteger();
        AtomicReferenceArray<String> slots = new AtomicReferenceArray<>(1);
        new Thread(() -> {
            handedOver = 1;
            turn.compareAndExchangeRelease(0, 1);
            unpublished = 1; // <- race
            turn.compareAndExchangeAcquire(1, 2);
            unreceived = 1; // <- race
            slots.set(0, "full");
        }).start();
        while (!turn.weakCompareAndSetAcquire(2, 3)) {}
        int sum = handedOver;
        sum += unpublished; // <- race
        while (!slots.weakCompareAndSetRelease(0, "full", "taken")) {}
        sum += unreceived; // <- race
        turn.setPlain(sum);
        assert turn.getPlain() == 3 && slots.getPlain(0).equals("taken");
    }
}
