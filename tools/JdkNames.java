import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Adds the public names of the JDK that runs it to a file, in the format that lang/src/jdk_names.rs
 * describes. Each JDK adds and removes names, so the file holds those of both 17 and 25.
 *
 * <pre>java tools/JdkNames.java lang/src/jdk_names.txt</pre>
 */
public class JdkNames {
    /** Only the packages that the library has a part of get their members listed. */
    static boolean isDetailed(String packageName) throws Exception {
        Path folder = Path.of("lang/library", packageName.split("\\."));
        if (!Files.isDirectory(folder)) return false;
        try (var files = Files.list(folder)) {
            return files.anyMatch(Files::isRegularFile);
        }
    }

    record Details(Set<String> supertypes, Set<String> members) {
        @Override
        public String toString() {
            boolean isBare = supertypes.isEmpty() && members.isEmpty();
            return isBare ? "" : ";" + String.join(" ", supertypes) + ";" + String.join(" ", members);
        }
    }

    /** By package and class. */
    static final Map<String, Map<String, Details>> NAMES = new TreeMap<>();

    public static void main(String[] args) throws Exception {
        Path file = Path.of(args[0]);
        if (Files.exists(file)) addListed(Files.readAllLines(file));
        addRunningJdk();
        StringBuilder text = new StringBuilder();
        NAMES.forEach((packageName, classes) -> {
            text.append("@" + packageName + "\n");
            classes.forEach((name, details) -> text.append(name + details + "\n"));
        });
        Files.writeString(file, text);
    }

    static Details entry(String packageName, String name) {
        return NAMES.computeIfAbsent(packageName, absent -> new TreeMap<>())
                .computeIfAbsent(name, absent -> new Details(new TreeSet<>(), new TreeSet<>()));
    }

    static void addListed(List<String> lines) {
        String packageName = null;
        for (String line : lines) {
            if (line.startsWith("@")) {
                packageName = line.substring(1);
                continue;
            }
            String[] parts = line.split(";");
            Details details = entry(packageName, parts[0]);
            if (parts.length > 1 && !parts[1].isEmpty()) details.supertypes.addAll(List.of(parts[1].split(" ")));
            if (parts.length > 2) details.members.addAll(List.of(parts[2].split(" ")));
        }
    }

    static void addRunningJdk() throws Exception {
        Map<String, Module> packages = new TreeMap<>();
        for (Module module : ModuleLayer.boot().modules()) {
            for (ModuleDescriptor.Exports exports : module.getDescriptor().exports()) {
                if (!exports.isQualified() && !exports.source().matches("(jdk|com\\.sun\\.(source|jdi|tools))\\b.*")) {
                    packages.put(exports.source(), module);
                }
            }
        }
        for (Map.Entry<String, Module> entry : packages.entrySet()) {
            for (Class<?> type : classesOf(entry.getKey(), entry.getValue())) {
                String name = type.getCanonicalName().substring(entry.getKey().length() + 1);
                Details details = entry(entry.getKey(), name);
                if (isDetailed(entry.getKey())) describe(type, details);
            }
        }
    }

    static List<Class<?>> classesOf(String packageName, Module module) throws Exception {
        Path folder = FileSystems.getFileSystem(URI.create("jrt:/"))
                .getPath("modules", module.getName(), packageName.replace('.', '/'));
        List<Class<?>> classes = new ArrayList<>();
        for (Path file : Files.list(folder).sorted().toList()) {
            String name = file.getFileName().toString();
            Class<?> type = name.endsWith(".class")
                    ? Class.forName(module, packageName + "." + name.replace(".class", ""))
                    : null;
            if (type != null && isVisible(type) && (!type.isMemberClass() || isDetailed(packageName))) {
                classes.add(type);
            }
        }
        return classes;
    }

    static void describe(Class<?> type, Details details) {
        for (Executable constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) details.members.add("<init>" + parameters(constructor));
        }
        collect(type, details.supertypes, details.members);
    }

    /** The members of a hidden supertype count as the class's own. */
    static void collect(Class<?> type, Set<String> supertypes, Set<String> members) {
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) members.add(field.getName());
        }
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method)) members.add(method.getName() + parameters(method));
        }
        List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
        if (type != Object.class) parents.add(type.isInterface() ? Object.class : type.getSuperclass());
        for (Class<?> parent : parents) {
            if (isVisible(parent)) supertypes.add(name(parent));
            else collect(parent, supertypes, members);
        }
    }

    static String parameters(Executable method) {
        List<String> names = new ArrayList<>();
        for (Class<?> parameter : method.getParameterTypes()) names.add(name(parameter));
        return "(" + String.join(",", names) + (method.isVarArgs() ? "*)" : ")");
    }

    static String name(Class<?> type) {
        return type.getCanonicalName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
    }

    static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && type.getCanonicalName() != null
                && (!type.isMemberClass() || isVisible(type.getDeclaringClass()));
    }

    static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic();
    }
}
