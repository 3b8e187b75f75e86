package racevm.files;

import racevm.Concat;
import racevm.Untracked;

/** Paths as text. Apart from {@link #tidy}, the methods take only paths that are tidy. */
@Untracked
public final class PathText {
    private PathText() {}

    /** Drops slashes that are repeated or at the end. */
    public static String tidy(String path) {
        while (path.indexOf("//") >= 0) {
            path = path.replace("//", "/");
        }
        return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    public static String join(String parent, String child) {
        return parent.isEmpty() ? child : tidy(parent + "/" + child);
    }

    public static String absolute(String path) {
        return path.startsWith("/") ? path : join(Disk.WORKING_FOLDER, path);
    }

    /** Without dots, and relative if it leads into the working folder. */
    static String forHost(String path) {
        String whole = normalize(absolute(path));
        return whole.startsWith(Disk.WORKING_FOLDER + "/") ? whole.substring(Disk.WORKING_FOLDER.length() + 1) : whole;
    }

    /** Null if there is none. */
    public static String parent(String path) {
        int slash = path.lastIndexOf('/');
        return slash < 0 || path.equals("/") ? null : path.substring(0, Math.max(slash, 1));
    }

    /** The root has no name, but a dot means the same there. */
    static String lastName(String path) {
        return path.equals("/") ? "." : path.substring(path.lastIndexOf('/') + 1);
    }

    static boolean isDots(String name) {
        return name.equals(".") || name.equals("..");
    }

    /** None for the root, and an empty one for the empty path. */
    static String[] names(String path) {
        int start = path.startsWith("/") ? 1 : 0;
        int count = path.equals("/") ? 0 : 1;
        for (int slash = path.indexOf('/', start); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            count++;
        }
        String[] names = new String[count];
        for (int i = 0; i < count; i++) {
            int end = i == count - 1 ? path.length() : path.indexOf('/', start);
            names[i] = path.substring(start, end);
            start = end + 1;
        }
        return names;
    }

    static String joined(String[] names, int from, int to) {
        Concat path = new Concat();
        for (int i = from; i < to; i++) {
            path.add(i == from ? "" : "/").add(names[i]);
        }
        return path.finish();
    }

    /** Works out the dots, without asking the disk. */
    public static String normalize(String path) {
        boolean isAbsolute = path.startsWith("/");
        String[] names = names(path);
        int kept = 0;
        for (String name : names) {
            if (name.equals("..") && kept > 0 && !names[kept - 1].equals("..")) {
                kept--;
            } else if (!isDots(name) || (name.equals("..") && !isAbsolute)) {
                names[kept++] = name;
            }
        }
        return (isAbsolute ? "/" : "") + joined(names, 0, kept);
    }
}
