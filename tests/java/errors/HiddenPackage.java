// The library's own package does not exist for a program.
public class HiddenPackage {
    public static void main(String[] args) {
        racevm.Vm.switchPoint();
    }
}
