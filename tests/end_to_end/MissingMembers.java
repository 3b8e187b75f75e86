import com.sun.source.util.JavacTask;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.tools.ToolProvider;

/**
 * Prints each class and member of some packages that the running JDK offers to programs, and that the class
 * library lacks or declares otherwise. Inherited and protected members count, unless they come from one of
 * {@link #OUTSIDERS}. A class with a member class named LaterForm has that one's members too.
 *
 * <pre>java tests/end_to_end/MissingMembers.java lang/library java.util.concurrent</pre>
 */
public class MissingMembers {
    static final List<String> OUTSIDERS = List.of(
            "java.lang.Object", "java.lang.Enum", "java.lang.Thread", "java.util.Random",
            "java.util.random.RandomGenerator");

    public static void main(String[] args) {
        JavacTask jdk = javac();
        JavacTask ours = javac("--patch-module", "java.base=" + args[0]);
        for (String name : List.of(args).subList(1, args.length)) {
            for (Element type : jdk.getElements().getPackageElement(name).getEnclosedElements()) {
                if (!isOffered(type)) continue;
                if (Files.exists(Path.of(args[0], type.toString().replace('.', '/') + ".java"))) {
                    compare(jdk, ours, type.toString());
                } else {
                    System.out.println(type + ": missing");
                }
            }
        }
    }

    static JavacTask javac(String... options) {
        var compiler = ToolProvider.getSystemJavaCompiler();
        return (JavacTask) compiler.getTask(null, null, diagnostic -> {}, List.of(options), null, null);
    }

    static boolean isOffered(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC) || element.getModifiers().contains(Modifier.PROTECTED);
    }

    static void compare(JavacTask jdk, JavacTask ours, String type) {
        Map<String, Element> present = members(ours, type);
        if (present.containsKey("LaterForm")) present.putAll(members(ours, type + ".LaterForm"));
        members(jdk, type).forEach((name, wanted) -> {
            if (OUTSIDERS.contains(wanted.getEnclosingElement().toString())) return;
            Element found = present.get(name);
            if (found == null) {
                System.out.println(type + "." + name + ": missing");
            } else if (wanted instanceof TypeElement) {
                if (wanted.getEnclosingElement().toString().equals(type)) compare(jdk, ours, wanted.toString());
            } else if (!traits(wanted).equals(traits(found))) {
                System.out.println(type + "." + name + ": " + traits(found) + ", not " + traits(wanted));
            }
        });
    }

    /** By name and erased parameters. Where a member is inherited twice, the one with a body stands. */
    static Map<String, Element> members(JavacTask javac, String typeName) {
        TypeElement type = javac.getElements().getTypeElement(typeName);
        Map<String, Element> members = new TreeMap<>();
        for (Element member : javac.getElements().getAllMembers(type)) {
            if (!isOffered(member)) continue;
            String name = member.getSimpleName().toString();
            if (member instanceof ExecutableElement method) {
                name += method.getParameters().stream()
                        .map(parameter -> javac.getTypes().erasure(parameter.asType()).toString())
                        .collect(Collectors.joining(",", "(", ")"));
            }
            members.merge(name, member, (one, other) -> rank(one) >= rank(other) ? one : other);
        }
        return members;
    }

    static int rank(Element member) {
        if (member.getModifiers().contains(Modifier.ABSTRACT)) return 0;
        return member.getModifiers().contains(Modifier.DEFAULT) ? 1 : 2;
    }

    /** What decides whether a call or a subclass compiles. */
    static String traits(Element member) {
        var modifiers = member.getModifiers().stream()
                .filter(List.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.STATIC, Modifier.ABSTRACT)::contains);
        List<? extends TypeMirror> thrown = member instanceof ExecutableElement it ? it.getThrownTypes() : List.of();
        return modifiers.toList() + " throws " + thrown.stream().map(TypeMirror::toString).sorted().toList();
    }
}
