// Compound assignments and increments narrow their result and evaluate their target once.
// racevm run => clean
public class CompoundAssignment {
    static int calls;
    static int[] data = {1, 2, 3};
    long total;
    static int[] array() { calls++; return data; }
    static CompoundAssignment same(CompoundAssignment it) { calls++; return it; }

    public static void main(String[] args) {
        byte b = 127;
        b++;
        short s = -1;
        s >>>= 4;
        char c = 'a';
        c += 1.7;
        int i = 10;
        i *= 2.55;
        i <<= 33L;
        System.out.println(b + " " + s + " " + c++ + ++c + " " + i);
        i = 1;
        i += i++ + ++i;
        System.out.println(i);
        i = i++;
        i -= i = 2;
        System.out.println(i);
        i = 0;
        array()[i++] += 10;
        array()[i]++;
        data[i] = i = 2;
        System.out.println(data[0] + " " + data[1] + " " + data[2] + " " + calls);
        CompoundAssignment it = new CompoundAssignment();
        System.out.println((same(it).total += 5) + " " + same(it).total-- + " " + it.total + " " + calls);
        boolean flag = true;
        flag &= false;
        flag ^= true;
        flag |= false;
        String text = null;
        text += null;
        text += 1 + 2;
        text += 'c';
        String[] texts = {"a"};
        texts[0] += 1.5f;
        Object any = "x";
        any += "y";
        double d = 0.5;
        d++;
        d %= 1;
        System.out.println(flag + " " + text + " " + texts[0] + " " + any + " " + d);
    }
}
