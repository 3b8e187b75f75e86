// EnumMap and EnumSet.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilEnumCollections {
    public static void main(String[] args) {
        EnumMap<Day, String> plans = new EnumMap<>(Day.class);
        show(() -> plans.put(Day.FRI, "rest") + plans.put(Day.MON, null) + plans.put(Day.WED, "lab") + plans);
        show(() -> plans.put(null, "x"));
        show(() -> plans.containsKey(Day.MON) + " " + plans.get("MON") + plans.get(null) + plans.keySet() + plans.values());
        show(() -> new EnumMap<>(plans).equals(plans.clone()));
        show(() -> new EnumMap<>(Map.of(Day.TUE, 2)));
        show(() -> new EnumMap<>(new HashMap<Day, Day>()));
        attempt(() -> { for (Day day : plans.keySet()) if (day != Day.WED) plans.remove(day); });
        attempt(() -> plans.replaceAll((day, plan) -> plan + day));
        show(() -> plans);
        EnumSet<Day> days = EnumSet.of(Day.FRI, Day.TUE);
        show(() -> days + " " + EnumSet.complementOf(days) + EnumSet.allOf(Day.class) + EnumSet.noneOf(Day.class));
        show(() -> EnumSet.range(Day.TUE, Day.THU));
        show(() -> EnumSet.range(Day.THU, Day.TUE));
        show(() -> EnumSet.copyOf(List.of(Day.WED, Day.MON)));
        show(() -> days.add(Day.FRI) + " " + days.remove(Day.TUE) + days.contains(null) + days.clone());
        show(() -> days.add(null));
        show(() -> EnumSet.copyOf(new ArrayList<Day>()));
        show(() -> days.equals(Set.of(Day.FRI)));
    }

    enum Day { MON, TUE, WED, THU, FRI {} }

    static void show(Supplier<Object> question) {
        try {
            System.out.println(question.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }

    static void attempt(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }
}
