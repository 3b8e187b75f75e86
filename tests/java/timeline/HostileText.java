// Markup in source, names and output: </script><script>document.title = "hacked"</script> <!-- /* data */
// racevm run => race HostileText.shared
public class HostileText {
    static String shared;

    public static void main(String[] args) throws InterruptedException {
        Thread other = new Thread(() -> shared = "</script><u id=hacked>", "<img id=hacked src=x>");
        other.start();
        System.out.println("</svg><u id=hacked>&amp; \u202e /* script */ <!--<script>");
        shared = "]]>";
        other.join();
    }
}
