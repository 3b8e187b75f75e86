// Importing a library excuses no slip in the program's own names.
import static org.mockito.Mockito.*;

import java.utils.Random;
import org.slf4j.*;

public class SlipsBesideLibraries {
    static void deposit() {}

    public static void main(String[] args) {
        int count = total;
        depositt();
        Ledger ledger;
        Random random;
    }
}
