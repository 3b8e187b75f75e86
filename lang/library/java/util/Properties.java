package java.util;

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ConcurrentHashMap;

/** A table of named settings, with another table to fall back on. */
public class Properties extends Hashtable<Object, Object> {
    protected volatile Properties defaults;

    public Properties() { this(8); }

    public Properties(int capacity) { entryStore = new ConcurrentHashMap<Object, Object>(capacity); }

    public Properties(Properties defaults) {
        this();
        this.defaults = defaults;
    }

    Map<Object, Object> copyOfStore() { return new ConcurrentHashMap<Object, Object>(entryStore); }

    public synchronized Object setProperty(String key, String value) { return put(key, value); }

    public String getProperty(String key) {
        if (entryStore.get(key) instanceof String value) return value;
        Properties fallback = defaults;
        return fallback == null ? null : fallback.getProperty(key);
    }

    public String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public Enumeration<?> propertyNames() {
        Hashtable<String, Object> all = new Hashtable<String, Object>();
        collectInto(all, false);
        return all.keys();
    }

    public Set<String> stringPropertyNames() {
        Map<String, Object> all = new HashMap<String, Object>();
        collectInto(all, true);
        return Collections.<String>unmodifiableSet(all.keySet());
    }

    public void list(PrintStream out) {
        Map<String, Object> all = new HashMap<String, Object>();
        collectInto(all, false);
        out.println("-- listing properties --");
        for (Map.Entry<String, Object> entry : all.entrySet()) {
            String value = (String) entry.getValue();
            out.println(entry.getKey() + "=" + (value.length() > 40 ? value.substring(0, 37) + "..." : value));
        }
    }

    public synchronized void load(Reader in) throws IOException { PropertyText.read(in, this); }

    public synchronized void load(InputStream in) throws IOException {
        Objects.requireNonNull(in, "inStream parameter is null");
        load(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
    }

    public synchronized void store(Writer out, String comment) throws IOException {
        out.write(PropertyText.write(this, comment, false));
        out.flush();
    }

    public synchronized void store(OutputStream out, String comment) throws IOException {
        out.write(PropertyText.write(this, comment, true).getBytes(StandardCharsets.ISO_8859_1));
        out.flush();
    }

    private void collectInto(Map<String, Object> all, boolean stringsOnly) {
        if (defaults != null) defaults.collectInto(all, stringsOnly);
        for (Map.Entry<Object, Object> entry : entryStore.entrySet()) {
            boolean strings = entry.getKey() instanceof String && entry.getValue() instanceof String;
            if (strings || !stringsOnly) all.put((String) entry.getKey(), entry.getValue());
        }
    }
}
