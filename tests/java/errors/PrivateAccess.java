// Private and protected members are used from outside.
public class PrivateAccess {
    public static void main(String[] args) {
        Account account = new Account();
        account.balance++;
        account.audit();
        account.clone();
    }
}

class Account {
    private int balance;

    private void audit() {}
}
