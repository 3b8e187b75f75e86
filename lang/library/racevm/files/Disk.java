package racevm.files;

import racevm.Concurrent;
import racevm.Vm;

/**
 * The file system, which lives in the heap and so is fresh in each execution.
 *
 * <p>Each public method here and in {@link OpenFile} stands for one system call: it is atomic, and another
 * thread may run just before it. Their callers must be plain code, or there would be no such switch. So
 * {@code Files.writeString} is several steps, and a check finds the reader that sees the file empty.
 *
 * <p>The working folder starts with what the host gives. The host hears of every change, and takes none
 * to its own files.
 *
 * <p>Nothing here releases or acquires, since Java promises no ordering through files.
 */
@Concurrent
public final class Disk {
    /** Permissions. The first two are also modes of {@link #open}. */
    public static final int READ = 1, WRITE = 2, EXECUTE = 4;
    /** The other modes. EXCLUSIVE makes CREATE fail if the file exists. */
    public static final int APPEND = 8, TRUNCATE = 16, CREATE = 32, EXCLUSIVE = 64;

    public static final String WORKING_FOLDER = "/project";
    public static final String TEMPORARY_FOLDER = "/tmp";

    private static final int LONGEST_NAME = 255;
    private static final int LONGEST_PATH = 4095;
    /** The time of all that is there at the start: the day before the program's clock begins. */
    private static final long BEGINNING = 1_705_222_800_000L;

    private static final Folder ROOT = new Folder("", BEGINNING);
    private static final Folder WORKING = new Folder(WORKING_FOLDER.substring(1), BEGINNING);

    private static long lastUniqueNumber = 1_000_000_000;

    static {
        ROOT.parent = ROOT;
        ROOT.path = "/";
        ROOT.add(new Folder(TEMPORARY_FOLDER.substring(1), BEGINNING));
        ROOT.add(WORKING).path = "";
        WORKING.isGiven = true;
    }

    private Disk() {}

    // Looking

    public static boolean exists(String path) {
        return findOrNull(path) != null;
    }

    public static boolean isDirectory(String path) {
        return findOrNull(path) instanceof Folder;
    }

    public static boolean isFile(String path) {
        return findOrNull(path) instanceof Content;
    }

    public static boolean allows(String path, int permission) {
        Node node = findOrNull(path);
        return node != null && (node.permissions & permission) != 0;
    }

    public static Status status(String path) throws Refusal {
        return new Status(find(path));
    }

    /** Without dots, and from the root. */
    public static String realPath(String path) throws Refusal {
        return PathText.absolute(find(path).path);
    }

    public static String[] list(String path) throws Refusal {
        Folder folder = find(path).asFolder();
        folder.require(READ);
        return folder.names();
    }

    // Changing

    public static OpenFile open(String path, int modes) throws Refusal {
        Node node = (modes & CREATE) == 0 ? find(path) : folderOf(path).find(PathText.lastName(path));
        if (node == null) {
            node = add(path, new Content(PathText.lastName(path), 0, Node.now()));
        } else if ((modes & EXCLUSIVE) != 0) {
            throw new Refusal(Refusal.EXISTS);
        }
        if (node instanceof Folder && (modes & WRITE) != 0) {
            throw new Refusal(Refusal.IS_FOLDER);
        }
        node.require(modes & (READ | WRITE));
        if ((modes & TRUNCATE) != 0) {
            ((Content) node).resize(0);
        } else if (node.isGiven && node instanceof Content content) {
            // A file that the host cannot read must fail now, and not at the first read.
            content.read(0, 0);
        }
        return new OpenFile(node, modes);
    }

    public static void createFile(String path) throws Refusal {
        open(path, WRITE | CREATE | EXCLUSIVE);
    }

    public static void createDirectory(String path) throws Refusal {
        if (folderOf(path).find(PathText.lastName(path)) != null) {
            throw new Refusal(Refusal.EXISTS);
        }
        add(path, new Folder(PathText.lastName(path), Node.now()));
    }

    /** Makes a file or folder with a number in its name that no other has, and returns its path. */
    public static String createTemporary(String start, String end, boolean isFolder) throws Refusal {
        String path;
        do {
            path = start + ++lastUniqueNumber + end;
        } while (exists(path));
        if (isFolder) {
            createDirectory(path);
        } else {
            createFile(path);
        }
        return path;
    }

    /** A file that is open stays usable, without a name. */
    public static void delete(String path) throws Refusal {
        Node node = folderOf(path).find(PathText.lastName(path));
        if (node == null) {
            throw new Refusal(Refusal.MISSING);
        }
        if (PathText.lastName(path).equals(".")) {
            throw new Refusal(Refusal.INVALID);
        }
        requireRemovable(node);
        node.parent.remove(node);
    }

    /** Replaces a file by a file, or an empty folder by a folder. */
    public static void rename(String from, String to) throws Refusal {
        Node node = find(from);
        Folder target = folderOf(to);
        Node replaced = target.find(PathText.lastName(to));
        if (replaced == node) {
            return;
        }
        if (target.isWithin(node)) {
            throw new Refusal(Refusal.INVALID);
        }
        if (node == WORKING || PathText.isDots(PathText.lastName(from)) || PathText.isDots(PathText.lastName(to))) {
            throw new Refusal(Refusal.BUSY);
        }
        node.parent.require(WRITE);
        target.require(WRITE);
        if (replaced != null) {
            if (node instanceof Folder != replaced instanceof Folder) {
                throw new Refusal(node instanceof Folder ? Refusal.NOT_FOLDER : Refusal.IS_FOLDER);
            }
            requireRemovable(replaced);
        }
        node.fetchAll();
        if (replaced != null) {
            target.remove(replaced);
        }
        node.parent.remove(node);
        node.name = PathText.lastName(to);
        add(target, node);
    }

    public static void setModified(String path, long millis) throws Refusal {
        find(path).modified = millis;
    }

    public static void setAllowed(String path, int permission, boolean isAllowed) throws Refusal {
        Node node = find(path);
        node.permissions = isAllowed ? node.permissions | permission : node.permissions & ~permission;
    }

    private static Node add(String path, Node node) throws Refusal {
        Folder folder = folderOf(path);
        folder.require(WRITE);
        return add(folder, node);
    }

    private static Node add(Folder folder, Node node) {
        folder.noteChange();
        folder.add(node).announce();
        return node;
    }

    private static void requireRemovable(Node node) throws Refusal {
        node.parent.require(WRITE);
        if (node instanceof Folder folder && !folder.isEmpty()) {
            throw new Refusal(Refusal.NOT_EMPTY);
        }
        if (node == WORKING) {
            throw new Refusal(Refusal.BUSY);
        }
    }

    // Following paths

    private static Node findOrNull(String path) {
        try {
            return find(path);
        } catch (Refusal refusal) {
            return null;
        }
    }

    private static Node find(String path) throws Refusal {
        return orMissed(folderOf(path).find(PathText.lastName(path)), path);
    }

    /** The host is told, since the user may have meant to give this file. */
    private static Node orMissed(Node found, String path) throws Refusal {
        if (found == null) {
            Vm.fileMissed(PathText.forHost(path));
            throw new Refusal(Refusal.MISSING);
        }
        return found;
    }

    /** The folder in which the path's last name is to be looked up. */
    private static Folder folderOf(String path) throws Refusal {
        if (path.isEmpty() || path.indexOf('\0') >= 0) {
            throw new Refusal(Refusal.MISSING);
        }
        requireAtMost(LONGEST_PATH, path);
        Folder folder = path.startsWith("/") ? ROOT : WORKING;
        String[] names = PathText.names(path);
        for (int i = 0; i < names.length; i++) {
            requireAtMost(LONGEST_NAME, names[i]);
            if (i < names.length - 1) {
                folder = orMissed(folder.find(names[i]), path).asFolder();
            }
        }
        return folder;
    }

    private static void requireAtMost(int bytes, String text) throws Refusal {
        // No char takes more than three bytes, so a short text need not be encoded.
        if (3 * text.length() > bytes && text.getBytes().length > bytes) {
            throw new Refusal(Refusal.NAME_TOO_LONG);
        }
    }
}
