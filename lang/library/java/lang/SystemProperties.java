package java.lang;

import java.util.Properties;
import java.util.function.BiFunction;
import racevm.Preemptible;
import racevm.Untracked;
import racevm.Vm;

/** The system properties: what the program has set, over values that are the same on every machine. */
@Untracked
final class SystemProperties {
    /** Made with the first setting, so that a program that only logs does not load the code for formats. */
    static BiFunction<String, Object[], String> formatter;

    private static Setting settings;

    /** Takes over from the settings once the program has asked for it, since changes to it must count. */
    private static Table table;

    private SystemProperties() {}

    @Preemptible("of two tables that are made at once, the first is kept")
    static Properties table() {
        if (table == null) {
            Table made = new Table();
            for (String key : presetKeys().split(" ")) {
                made.set(key, preset(key));
            }
            for (Setting setting = settings; setting != null; setting = setting.next) {
                made.set(setting.key, get(setting.key));
            }
            loadFormatter();
            table = table == null ? made : table;
        }
        return table.properties;
    }

    private static void loadFormatter() {
        formatter = (format, arguments) -> String.format(format, arguments);
    }

    static String get(String key) {
        Setting setting = find(key);
        if (table != null) {
            return table.get(key);
        }
        if (setting == null) {
            return preset(key);
        }
        Vm.acquire(setting);
        return setting.value;
    }

    @Preemptible("only a table is plain code, and it has a monitor of its own")
    static String set(String key, String value) {
        String previous = get(key);
        if (table != null) {
            table.set(key, value);
            return previous;
        }
        Setting setting = find(key);
        if (setting == null) {
            setting = new Setting(key, settings);
            settings = setting;
            loadFormatter();
        }
        setting.value = value;
        Vm.release(setting);
        return previous;
    }

    private static Setting find(String key) {
        if (key == null) {
            throw new NullPointerException("key can't be null");
        }
        if (key.isEmpty()) {
            throw new IllegalArgumentException("key can't be empty");
        }
        Setting setting = settings;
        while (setting != null && !setting.key.equals(key)) {
            setting = setting.next;
        }
        return setting;
    }

    private static String presetKeys() {
        return "line.separator file.separator user.dir user.home path.separator file.encoding java.version"
                + " java.specification.version java.vm.version java.runtime.version java.vendor java.vm.name"
                + " java.vm.vendor os.name os.arch os.version java.io.tmpdir user.name user.language";
    }

    private static String preset(String key) {
        return switch (key) {
            case "line.separator" -> "\n";
            case "file.separator", "user.home" -> "/";
            case "user.dir" -> "/project";
            case "path.separator" -> ":";
            case "file.encoding" -> "UTF-8";
            case "java.version", "java.specification.version", "java.vm.version", "java.runtime.version" -> "17";
            case "java.vendor", "java.vm.name", "java.vm.vendor", "os.name", "os.arch" -> "racevm";
            case "os.version" -> "1";
            case "java.io.tmpdir" -> "/tmp";
            case "user.name" -> "user";
            case "user.language" -> "en";
            default -> null;
        };
    }

    /** A class of its own, so that only a program that makes one compiles Properties. */
    private static final class Table {
        final Properties properties = new Properties();

        String get(String key) {
            return properties.getProperty(key);
        }

        void set(String key, String value) {
            if (value == null) {
                properties.remove(key);
            } else {
                properties.put(key, value);
            }
        }
    }

    private static final class Setting {
        final String key;
        final Setting next;
        String value;

        Setting(String key, Setting next) {
            this.key = key;
            this.next = next;
        }
    }
}
