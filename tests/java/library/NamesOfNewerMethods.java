// A program for Java 17 may use names that later became methods of the collections.
// racevm run => clean
import java.util.*;

public class NamesOfNewerMethods {
    static class Playlist extends ArrayList<String> {
        int getFirst() { return 1; }
        private String getLast() { return "private"; }
        public boolean addFirst(String song) { return add(song); }
        public void reversed() { Collections.reverse(this); }
    }

    interface Ranked {
        default String getFirst() { return "the winner"; }
    }

    static class Ranking extends ArrayList<String> implements Ranked {}

    abstract static class Both<E> extends AbstractList<E> implements Deque<E> {}

    static class Index extends TreeMap<String, Integer> {
        static String reversed() { return "static"; }
    }

    public static void main(String[] args) {
        Playlist songs = new Playlist();
        System.out.println(songs.addFirst("a") + " " + songs.addFirst("b"));
        songs.reversed();
        System.out.println(songs + " " + songs.getFirst() + " " + songs.getLast());
        Ranked ranked = new Ranking();
        System.out.println(new Ranking().getFirst() + " " + ranked.getFirst() + " " + Index.reversed());
    }
}
