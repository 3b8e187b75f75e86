// Observable tells the newest observer first, and only after a change.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilObservable {
    public static void main(String[] args) {
        class Bell extends Observable {
            void ring(String note) {
                setChanged();
                notifyObservers(note);
            }
        }
        Bell bell = new Bell();
        Observer first = (source, note) -> System.out.println("first " + note);
        bell.addObserver(first);
        bell.addObserver(first);
        bell.addObserver((source, note) -> System.out.println("second " + note + " " + source.hasChanged()));
        bell.notifyObservers("unheard");
        bell.ring("C");
        bell.deleteObserver(first);
        bell.ring("D");
        show(() -> bell.countObservers());
        show(() -> new EventObject("bell").getSource());
        show(() -> new EventObject(null));
    }

    static void show(Supplier<Object> question) {
        try {
            System.out.println(question.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }
}
