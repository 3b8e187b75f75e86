// Code whose obvious translation to registers, or whose optimisation, would give another result.
// racevm run => clean
// racevm run --gc-every 1 => clean
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

public class CompiledShapes {
    interface Named {
        String name();
    }

    static class Holder<T> {
        T held;

        public T name() {
            return held;
        }
    }

    static class Inherits extends Holder<String> implements Named {}

    static final int[] TABLE = new int[3];
    static final int SUM = fillTable();

    static int fillTable() {
        int sum = 0;
        for (int i = 0; i < TABLE.length; i++) {
            sum += TABLE[i] = i + SUM;
        }
        return sum;
    }

    static void operandsBecomeTextInTurn() {
        List<Integer> list = new ArrayList<>(List.of(1, 2));
        System.out.println(list + " " + list.remove(0) + " " + list);
        Object text = list;
        text += " " + list.remove(0);
        System.out.println(text);
    }

    static void aFailedAssignmentChangesNothing(Object number) {
        String text = "kept";
        int[] cells = {1};
        try {
            text = (String) number;
        } catch (ClassCastException e) {
            cells = new int[] {cells[0] + 1, cells[0] + 2};
        }
        int result = 5;
        try {
            result = switch (cells.length) {
                default -> {
                    try {
                        yield 7;
                    } finally {
                        cells[2] = 0;
                    }
                }
            };
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(text + " " + cells[0] + cells[1] + " " + result);
        }
    }

    static void aLoopSeesItsArrayChange() {
        int[] cells = new int[2];
        int rounds = 0;
        for (int i = 0; i < cells.length; i++, rounds++) {
            if (i == 1) cells = new int[4];
        }
        int[] none = null;
        for (int i = 0; rounds < 0 && i < none.length; i++) {}
        System.out.println(rounds + " " + SUM);
    }

    static void aVariableIsAssignedOnlyWhenTrue(int n) {
        String text;
        if (switch (n) {
            case 1 -> (text = "one" + n) != null;
            default -> false;
        }) {
            System.out.println(text);
        }
        if (n > 1 ? (text = "many" + n) != null : false) {
            System.out.println(text);
        }
    }

    static void localClassesPassOnWhatTheyCapture(int first, long second) {
        class Base {
            Base() {
                System.out.println("before the subclass's constructor: " + this);
            }

            class Member {
                int get() {
                    return first;
                }
            }

            Base copy() {
                class Copy extends Base {}
                return new Copy();
            }

            public String toString() {
                return "base " + first;
            }
        }
        Supplier<Base> make = () -> new Base() {
            public String toString() {
                return super.toString() + " and " + second;
            }
        };
        IntSupplier member = make.get().copy().new Member()::get;
        System.out.println(member.getAsInt());
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    static void aPollutedResultIsCast() {
        Inherits inherits = new Inherits();
        ((Holder) inherits).held = 5;
        try {
            Object name = ((Named) inherits).name();
            System.out.println(name);
        } catch (ClassCastException e) {
            System.out.println("not a string");
        }
    }

    public static void main(String[] args) {
        operandsBecomeTextInTurn();
        aFailedAssignmentChangesNothing(3);
        aLoopSeesItsArrayChange();
        for (int n = 0; n < 3; n++) {
            aVariableIsAssignedOnlyWhenTrue(n);
        }
        localClassesPassOnWhatTheyCapture(4, 5);
        aPollutedResultIsCast();
    }
}
