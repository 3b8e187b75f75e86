import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Prints the modules of the JDK that runs it, in the format that lang/src/sema/modules.rs describes.
 *
 * <pre>java tools/JdkModules.java > lang/src/sema/modules.txt</pre>
 */
public class JdkModules {
    static final ModuleFinder JDK = ModuleFinder.ofSystem();

    public static void main(String[] args) {
        for (ModuleDescriptor module : JDK.findAll().stream().map(ModuleReference::descriptor).sorted().toList()) {
            List<String> packages = module.exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .sorted()
                    .toList();
            System.out.println(
                    module.name() + ";" + String.join(" ", passedOn(module)) + ";" + String.join(" ", packages));
        }
    }

    /** The modules that it requires transitively, directly or not. */
    static Set<String> passedOn(ModuleDescriptor module) {
        Set<String> names = new TreeSet<>();
        for (Requires required : module.requires()) {
            if (required.modifiers().contains(Requires.Modifier.TRANSITIVE)) {
                names.add(required.name());
                names.addAll(passedOn(JDK.find(required.name()).orElseThrow().descriptor()));
            }
        }
        return names;
    }
}
