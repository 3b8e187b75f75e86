// A method takes Object where the interface says otherwise.
public class NameClash implements Comparable<NameClash> {
    public int compareTo(Object other) {
        return 0;
    }

    public static void main(String[] args) {}
}
