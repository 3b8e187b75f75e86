// A semicolon was typed with a Chinese input method; the caret allows for tabs and wide text.
public class FullWidthSemicolon {
    public static void main(String[] args) {
        	System.out.println("你好")；
    }
}
