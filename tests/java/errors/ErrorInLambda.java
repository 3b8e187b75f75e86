// An error inside a nested lambda is reported there, and only once.
import java.util.concurrent.CompletableFuture;

public class ErrorInLambda {
    public static void main(String[] args) {
        CompletableFuture.supplyAsync(() -> "text")
                .thenCompose(text -> CompletableFuture.supplyAsync(() -> text.size()))
                .thenAccept(size -> System.out.println(size + 1));
    }
}
