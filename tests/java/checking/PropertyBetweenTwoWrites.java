// racevm check --strategy exhaustive => exception java.lang.AssertionError
public class PropertyBetweenTwoWrites {
    public static void main(String[] args) {
        new Thread(() -> {
            System.setProperty("mode", "half");
            System.setProperty("mode", "whole");
        }).start();
        assert !"half".equals(System.getProperty("mode"));
    }
}
