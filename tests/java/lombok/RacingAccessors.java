// Generated accessors race like written ones, and are reported at their annotation.
// racevm run => race Account.balance
// no oracle: it needs SLF4J and Log4j
import lombok.Getter;
import lombok.Setter;
import lombok.extern.log4j.Log4j2;
import lombok.extern.slf4j.Slf4j;

@Log4j2
@Getter // <- race
@Setter // <- race
class Account {
    private int balance;

    void deposit(int amount) {
        log.info("depositing {}", amount);
        setBalance(getBalance() + amount);
    }
}

@Slf4j(topic = "bank")
public class RacingAccessors {
    public static void main(String[] args) {
        Account account = new Account();
        for (int i = 0; i < 2; i++) {
            new Thread(() -> account.deposit(1)).start();
            log.debug("started {}", i);
        }
    }
}
