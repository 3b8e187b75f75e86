// A library class lacks a method that the JDK has.
import java.util.List;

public class LackingMethod {
    public static void main(String[] args) {
        System.out.println(List.class.getProtectionDomain());
    }
}
