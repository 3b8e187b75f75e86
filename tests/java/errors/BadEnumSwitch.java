// Labels do not name a constant as they should, and an expression misses one.
public class BadEnumSwitch {
    enum State { THINKING, HUNGRY, EATING }

    public static void main(String[] args) {
        State state = State.HUNGRY;
        switch (state) {
            case State.THINKING:
            case EATNG:
        }
        int forks = switch (state) {
            case THINKING, HUNGRY -> 0;
        };
    }
}
