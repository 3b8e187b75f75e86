// Two threads take turns through a volatile. No lock is held, so the lockset detectors raise an alarm.
// racevm run --detector fasttrack => clean
// racevm run --detector basic-vc => clean
// racevm run --detector djit => clean
// racevm run --detector goldilocks => clean
// racevm run --detector multirace => clean
// racevm run --detector eraser => race Handoff.strokes
// racevm run --detector nishiyama => race Handoff.strokes
// racevm run --detector choi => race Handoff.strokes
public class Handoff {
    static volatile boolean mainsTurn = true;
    static int strokes;

    static void play(boolean isMain) {
        for (int i = 0; i < 3; i++) {
            while (mainsTurn != isMain) Thread.yield();
            strokes++; // <- race
            mainsTurn = !isMain;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread partner = new Thread(() -> play(false), "partner");
        partner.start();
        play(true);
        partner.join();
    }
}
